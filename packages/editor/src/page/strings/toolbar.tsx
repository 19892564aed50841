import './toolbar.css';
import { Search } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { formatNumber, gettext, ngettext, pgettext } from '../i18n.ts';
import { keyNames, shortcuts, useShortcuts } from '../shortcuts.ts';
import { adjustView, goTo } from '../state/navigation.ts';
import { filters, type Filter } from '../state/view.ts';
import type { Workspace } from '../state/workspace.ts';
import { STATUS_NAMES } from '../ui/status-icon.tsx';
import { openEntry } from './actions.ts';
import { focusInListPane } from './focus.ts';

const FILTER_NAMES = {
  ...STATUS_NAMES,
  all: pgettext('strings', 'All'),
  problems: gettext('Problems'),
  unsaved: gettext('Unsaved'),
};

function Filters({ workspace: { catalog, drafts, listing } }: { workspace: Workspace }): VNode {
  const counts = { ...listing.counts.value, unsaved: drafts.bases.value.size };
  const rare: Filter[] = catalog.project.annotations ? ['unsaved'] : ['unsaved', 'fuzzy', 'obsolete'];
  const shown = filters.filter(
    (filter) => !rare.includes(filter) || counts[filter] > 0 || filter === listing.filter.value,
  );

  function choose(filter: Filter): void {
    listing.release();
    goTo({ filter, entry: undefined });
  }

  return (
    <div class="filters" role="group" aria-label={gettext('Filter')}>
      {shown.map((filter) => (
        <button
          key={filter}
          type="button"
          class="quiet"
          aria-pressed={filter === listing.filter.value}
          onClick={() => choose(filter)}
        >
          {FILTER_NAMES[filter]} <span class="count">{formatNumber(counts[filter])}</span>
        </button>
      ))}
    </div>
  );
}

/** The search and the filters above the list. */
export function Toolbar({ workspace }: { workspace: Workspace }): VNode {
  const { listing } = workspace;
  const input = useRef<HTMLInputElement>(null);
  useShortcuts({
    search() {
      focusInListPane(input.current);
      input.current?.select();
    },
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter') openEntry(listing.keys.value[Math.max(listing.position.value, 0)]);
    else if (event.key === 'ArrowDown') listing.step(1);
    else if (event.key === 'ArrowUp') listing.step(-1);
    else if (event.key === 'Escape' && listing.query.value !== '') adjustView({ query: '' });
    else return;
    event.preventDefault();
  }

  const found = listing.keys.value.length;
  return (
    <div class="toolbar">
      <div class="search" role="search">
        <Search />
        <input
          ref={input}
          type="search"
          dir="auto"
          spellcheck={false}
          aria-label={shortcuts.search.title}
          placeholder={gettext('Search text, comments and file names')}
          value={listing.query.value}
          onInput={(event) => adjustView({ query: event.currentTarget.value })}
          onKeyDown={onKeyDown}
        />
        <span class="search-end" aria-live="polite">
          {listing.query.value === '' ? (
            <kbd aria-hidden="true">{keyNames(shortcuts.search.keys)}</kbd>
          ) : (
            ngettext('{count} match', '{count} matches', found, { count: formatNumber(found) })
          )}
        </span>
      </div>
      <Filters workspace={workspace} />
    </div>
  );
}
