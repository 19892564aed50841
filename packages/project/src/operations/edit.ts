/** What an editor needs of a project: to read a catalog, to save a part of it, and to see where a string is used. */
export type { CatalogId, Entry } from '../editing/entry.ts';
export {
  describeProject,
  measureProgress,
  type CatalogProgress,
  type ProjectInfo,
} from '../editing/overview.ts';
export { readForEditing, type EditableCatalog } from '../editing/read.ts';
export { saveEntry, type EntryChange, type EntryEdit, type SavedEntry } from '../editing/save-entry.ts';
export { saveHeaders, type HeaderChange, type SavedHeaders } from '../editing/save-headers.ts';
export { createSourceReader, type SourceLines, type SourcePlace } from '../editing/source-lines.ts';
export { suggestForEntry } from '../editing/suggest.ts';
