import './strings-screen.css';
import { sourceTextOf } from '@tsgettext/catalog';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { EntryPane } from '../entry/entry-pane.tsx';
import { gettext } from '../i18n.ts';
import { useShortcuts } from '../shortcuts.ts';
import { view } from '../state/navigation.ts';
import type { Workspace } from '../state/workspace.ts';
import { Notice } from '../ui/notice.tsx';
import { openEntry, skip, wantsCaret } from './actions.ts';
import { EmptyList } from './empty-list.tsx';
import { EntryList } from './entry-list.tsx';
import { Toolbar } from './toolbar.tsx';

/** A save can fail, and a pull can conflict, while another entry is open. */
function TroubleElsewhere({ workspace: { drafts, listing } }: { workspace: Workspace }): VNode | null {
  const [key, draft] =
    [...drafts.all.value].find(
      ([each, { failure }]) => each !== listing.selected.value && (failure ?? drafts.hasConflict(each)),
    ) ?? [];
  if (!draft) return null;
  const show = (
    <button type="button" onClick={() => openEntry(key)}>
      {gettext('Show')}
    </button>
  );
  const title = gettext('The translation of “{text}” is not saved', {
    text: sourceTextOf(draft.base).slice(0, 80),
  });
  return <Notice banner tone="error" title={title} actions={show} />;
}

/** The list of a catalog's entries beside the one that is open. A narrow window shows one of the two. */
export function StringsScreen({ workspace }: { workspace: Workspace }): VNode {
  const { listing } = workspace;
  const key = listing.selected.value;
  const entry = key === undefined ? undefined : listing.entries.value.get(key);

  function step(rows: number): void {
    listing.step(rows);
    wantsCaret.value = true;
  }
  useShortcuts({ next: () => step(1), previous: () => step(-1), skip: () => skip(workspace) });
  useEffect(() => () => void (wantsCaret.value = true), []);
  // A wish that no entry can meet must not take the caret out of the search box when one turns up.
  useEffect(() => {
    if (!entry) wantsCaret.value = false;
  }, [entry, wantsCaret.value]);

  return (
    <>
      <TroubleElsewhere workspace={workspace} />
      <div class="strings" data-front={entry && view.value.entry !== undefined ? 'entry' : 'list'}>
        <section class="list-pane" aria-label={gettext('Strings')}>
          <Toolbar workspace={workspace} />
          {listing.keys.value.length > 0 ? (
            <EntryList workspace={workspace} />
          ) : (
            <EmptyList workspace={workspace} />
          )}
        </section>
        {entry && <EntryPane key={key} workspace={workspace} entry={entry} />}
      </div>
    </>
  );
}
