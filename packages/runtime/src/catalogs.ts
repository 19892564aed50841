import { fallbacks, subtags } from './locales.ts';

interface Metadata {
  domain?: string;
  lang?: string;
  plural_forms?: string;
  /** WordPress's spelling. */
  'plural-forms'?: string;
}

/** A parsed file of the `json` format (Jed 1.x). It names its own locale and domain. */
export interface JsonCatalog {
  domain?: string;
  /** For each domain: the metadata under `""`, and the forms of each message. */
  locale_data: Record<string, Record<string, Metadata | readonly string[]>>;
}

/** The messages of one domain in one locale. */
export interface Table {
  domain: string;
  locale: string;
  pluralForms: string | undefined;
  messages: JsonCatalog['locale_data'][string];
}

/** The tables that serve a locale, in the order to try them. Of two with one locale, the later catalog's is first. */
export function tablesFor(locale: string, catalogs: readonly JsonCatalog[]): Table[] {
  const tables = catalogs.flatMap((catalog) =>
    Object.entries(catalog.locale_data).map(([domain, messages]): Table => {
      const metadata = messages[''] as Metadata | undefined;
      const pluralForms = metadata?.plural_forms ?? metadata?.['plural-forms'];
      return { domain, locale: metadata?.lang ?? locale, pluralForms, messages };
    }),
  );
  return fallbacks(subtags(locale), tables.reverse(), (table) => table.locale);
}
