import { Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { gettext } from '../i18n.ts';
import type { HeaderDraft } from '../state/header-draft.ts';

/** Asks for the name of a field, and moves on to its value. */
export function NewField({ draft }: { draft: HeaderDraft }): VNode {
  const [typed, setTyped] = useState('');

  function add(event: Event): void {
    event.preventDefault();
    const known = draft.names.value.find((name) => name.toLowerCase() === typed.toLowerCase());
    if (known === undefined) draft.set(typed, '');
    setTyped('');
    requestAnimationFrame(() => document.getElementsByName(known ?? typed)[0]?.focus());
  }

  return (
    <form class="new-field" onSubmit={add}>
      <input
        required
        pattern="[A-Za-z0-9_\-]+"
        spellcheck={false}
        aria-label={gettext('Name of a new field')}
        placeholder={gettext('Name of a new field')}
        title={gettext('Letters, digits and hyphens')}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <button type="submit">
        <Plus /> {gettext('Add')}
      </button>
    </form>
  );
}
