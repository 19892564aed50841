import type { VNode } from 'preact';
import { CatalogScreen } from './catalog-screen.tsx';
import { Dashboard } from './dashboard/dashboard.tsx';
import { view } from './state/navigation.ts';
import { formatView } from './state/view.ts';

/** The dashboard or a catalog, as the address says. */
export function App(): VNode {
  const { catalog } = view.value;
  return catalog ? <CatalogScreen key={formatView({ catalog })} id={catalog} /> : <Dashboard />;
}
