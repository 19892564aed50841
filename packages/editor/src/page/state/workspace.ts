import type { CatalogId } from '../../api.ts';
import { CatalogCopy } from './catalog.ts';
import { Drafts } from './drafts.ts';
import { HeaderDraft } from './header-draft.ts';
import { Listing } from './listing.ts';
import { formatView } from './view.ts';

/** All that the page holds of one catalog. */
export interface Workspace {
  catalog: CatalogCopy;
  drafts: Drafts;
  headerDraft: HeaderDraft;
  listing: Listing;
}

const workspaces = new Map<string, Workspace>();

/** How many entries and header fields of a catalog have unsaved changes. */
export function countUnsaved(id: CatalogId): number {
  const workspace = workspaces.get(formatView({ catalog: id }));
  return workspace ? workspace.drafts.bases.value.size + workspace.headerDraft.changes.value.length : 0;
}

/** Reads a catalog afresh. Its unsaved work stays; the catalogs that have none are let go. */
export async function openWorkspace(id: CatalogId): Promise<Workspace> {
  for (const [key, { catalog }] of workspaces) if (countUnsaved(catalog.id) === 0) workspaces.delete(key);
  const key = formatView({ catalog: id });
  const known = workspaces.get(key);
  if (known) {
    await known.catalog.inTurn(() => known.catalog.refresh());
    return known;
  }
  const catalog = await CatalogCopy.load(id);
  const drafts = new Drafts(catalog);
  const workspace = {
    catalog,
    drafts,
    headerDraft: new HeaderDraft(catalog),
    listing: new Listing(catalog, drafts),
  };
  workspaces.set(key, workspace);
  return workspace;
}

addEventListener('beforeunload', (event) => {
  if ([...workspaces.values()].some(({ catalog }) => countUnsaved(catalog.id) > 0)) event.preventDefault();
});
