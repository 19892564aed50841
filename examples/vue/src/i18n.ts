/// <reference types="vite/client" />
import { negotiateLocale, type JsonCatalog } from 'tsgettext/runtime';
import { createGettext } from 'tsgettext/runtime/vue';

export const languages = {
  en: 'English',
  de: 'Deutsch',
  de_AT: 'Deutsch (Österreich)',
  ru: 'Русский',
  ar: 'العربية',
};

/** What `tsgettext compile` wrote. Each file is a chunk that is fetched when it is first needed. */
const catalogs = import.meta.glob<JsonCatalog>('./catalogs/*.json', { import: 'default' });

export const i18n = createGettext({ locale: 'en' });

export const preferredLocale = negotiateLocale(navigator.languages, Object.keys(languages)) ?? 'en';

let wanted: string;

/** Loads the catalogs of a locale and of its language, and then switches to it. */
export async function switchTo(locale: string) {
  wanted = locale;
  const loading = [locale, locale.split('_')[0]].flatMap(
    (name) => catalogs[`./catalogs/${name}.json`]?.() ?? [],
  );
  for (const catalog of await Promise.all(loading)) i18n.addCatalog(catalog);
  // The user may have chosen again in the meantime.
  if (wanted !== locale) return;
  i18n.locale.value = locale;
  document.documentElement.lang = locale.replace('_', '-');
  document.documentElement.dir = locale === 'ar' ? 'rtl' : 'ltr';
}
