import { parseLocale, toLanguageTag } from './names.ts';

const RIGHT_TO_LEFT_SCRIPTS = [
  'Adlm',
  'Arab',
  'Aran',
  'Hebr',
  'Mand',
  'Nkoo',
  'Rohg',
  'Samr',
  'Syrc',
  'Thaa',
];

function displayName(tag: string): string | undefined {
  return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(tag);
}

/** The English name of a locale's language: `Portuguese` for `pt_BR`. Undefined if there is no such language. */
export function languageName(name: string): string | undefined {
  const locale = parseLocale(name);
  return locale && displayName(locale.language);
}

/** The English name of a locale: `Brazilian Portuguese`, `Serbian (Latin)`. The name itself if it is unknown. */
export function localeName(name: string): string {
  const locale = parseLocale(name);
  if (!locale) return name;
  const base = displayName([locale.language, locale.script, locale.region].filter(Boolean).join('-'));
  if (base === undefined) return name;
  return locale.variant === undefined ? base : `${base}, ${locale.variant.replaceAll('_', ' ')}`;
}

/** Whether a locale's script, named or implied, is written from right to left. */
export function isRightToLeft(name: string): boolean {
  const { script = '' } = new Intl.Locale(toLanguageTag(name)).maximize();
  return RIGHT_TO_LEFT_SCRIPTS.includes(script);
}
