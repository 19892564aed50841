import './entry-pane.css';
import { messageKey } from '@tsgettext/catalog';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Entry } from '../../api.ts';
import { gettext } from '../i18n.ts';
import { editOf } from '../state/drafts.ts';
import type { Workspace } from '../state/workspace.ts';
import { Notice } from '../ui/notice.tsx';
import { CommentField } from './comment-field.tsx';
import type { Editing } from './editing.ts';
import { EntryActions } from './entry-actions.tsx';
import { EntryHead } from './entry-head.tsx';
import { Findings } from './findings.tsx';
import { References } from './references.tsx';
import { SaveTrouble } from './save-trouble.tsx';
import { SourceText } from './source-text.tsx';
import { Suggestions } from './suggestions.tsx';
import { TranslationFields } from './translation-fields.tsx';
import { useTranslationInput } from './use-translation-input.ts';

/** The open entry: what to translate, the boxes to type in, and all that helps with it. */
export function EntryPane({ workspace, entry }: { workspace: Workspace; entry: Entry }): VNode {
  const entryKey = messageKey(entry);
  const draft = workspace.drafts.get(entryKey);
  const edit = draft?.edit ?? editOf(entry);
  const message = useMemo(() => ({ ...entry, msgstr: edit.msgstr }), [entry, edit.msgstr]);
  const editing: Editing = { workspace, entry, entryKey, edit, message };
  const input = useTranslationInput(editing);

  return (
    <section class="entry-pane" aria-label={gettext('Open string')}>
      <EntryHead {...editing} />
      <div class="entry-body">
        <SourceText {...editing} />
        <TranslationFields {...editing} input={input} />
        <Findings {...editing} fields={input.fields} />
        <SaveTrouble {...editing} />
        {workspace.catalog.project.annotations && <CommentField {...editing} />}
        {entry.obsolete && !draft && (
          <Notice tone="note" title={gettext('The source code no longer uses this string')}>
            <p>{gettext('Its translation is kept in case it comes back, and cannot be changed.')}</p>
          </Notice>
        )}
        {!entry.obsolete && <EntryActions {...editing} />}
        {!entry.obsolete && <Suggestions workspace={workspace} entry={entry} onUse={input.replace} />}
        <References entry={entry} />
      </div>
    </section>
  );
}
