/** The build gathers the style sheets that the components import into one. */
declare module '*.css';

/** The interface's own catalogs, by locale, which the build compiles from `packages/editor/locales`. */
declare module 'editor:catalogs' {
  const catalogs: Record<string, import('@tsgettext/runtime').JsonCatalog>;
  export default catalogs;
}
