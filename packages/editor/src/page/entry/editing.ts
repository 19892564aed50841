import type { Message } from '@tsgettext/catalog';
import type { Entry, EntryEdit } from '../../api.ts';
import type { Workspace } from '../state/workspace.ts';

/** What the parts of the entry's pane are given. */
export interface Editing {
  workspace: Workspace;
  /** The entry as it is on disk, and its `messageKey`. */
  entry: Entry;
  entryKey: string;
  /** The draft's state, or else the entry's. */
  edit: EntryEdit;
  /** The entry with the draft's translation. */
  message: Message;
}
