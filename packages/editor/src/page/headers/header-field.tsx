import { parsePluralForms, pluralExamples } from '@tsgettext/catalog/plural';
import { Trash2, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { gettext } from '../i18n.ts';
import type { HeaderDraft } from '../state/header-draft.ts';
import { formLabel } from '../ui/form-label.ts';
import { Notice } from '../ui/notice.tsx';

interface Props {
  draft: HeaderDraft;
  name: string;
}

function PluralPreview({ rule }: { rule: string }): VNode | null {
  const { forms } = parsePluralForms(rule);
  if (!forms) return null;
  return (
    <p class="plural-preview">
      {pluralExamples(forms).map((examples, form) => (
        <span key={form} class="chip">
          {formLabel(examples)}
        </span>
      ))}
    </p>
  );
}

function Conflict({ draft, name }: Props): VNode {
  const onDisk = draft.onDisk(name);
  const actions = (
    <>
      <button type="button" onClick={() => draft.prefer(name)}>
        {gettext('Keep mine')}
      </button>
      <button type="button" onClick={() => draft.set(name, onDisk)}>
        {gettext('Keep the file’s')}
      </button>
    </>
  );
  return (
    <Notice
      tone="warning"
      title={gettext('This field was changed in the file while you edited it')}
      actions={actions}
    >
      <p>{onDisk === undefined ? gettext('It was removed.') : <code>{onDisk}</code>}</p>
    </Notice>
  );
}

/** One field of the header. A removed one stays in sight until the header is saved. */
export function HeaderField({ draft, name }: Props): VNode {
  const id = useId();
  const change = draft.changeOf(name);
  const value = change ? change.value : draft.onDisk(name);
  const isRemoved = value === undefined;
  return (
    <div class={isRemoved ? 'header-field removed' : 'header-field'}>
      <label for={id}>
        {name}
        {change && <span class="unsaved-dot" />}
      </label>
      <input
        id={id}
        name={name}
        dir="auto"
        spellcheck={false}
        disabled={isRemoved}
        value={value ?? draft.onDisk(name)}
        onInput={(event) => draft.set(name, event.currentTarget.value)}
      />
      <button
        type="button"
        class="quiet icon"
        aria-label={isRemoved ? gettext('Restore {name}', { name }) : gettext('Remove {name}', { name })}
        onClick={() => draft.set(name, isRemoved ? draft.onDisk(name) : undefined)}
      >
        {isRemoved ? <Undo2 /> : <Trash2 />}
      </button>
      {name.toLowerCase() === 'plural-forms' && <PluralPreview rule={value ?? ''} />}
      {draft.hasConflict(name) && <Conflict draft={draft} name={name} />}
    </div>
  );
}
