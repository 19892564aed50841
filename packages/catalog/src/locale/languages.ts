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

function displayName(tag: string, inLanguage = 'en'): string | undefined {
  return new Intl.DisplayNames(inLanguage, { type: 'language', fallback: 'none' }).of(tag);
}

/** The English name of a locale's language: `Portuguese` for `pt_BR`. Undefined if there is no such language. */
export function languageName(name: string): string | undefined {
  const locale = parseLocale(name);
  return locale && displayName(locale.language);
}

/**
 * The name of a locale, in English or in the language of a BCP 47 tag: `Brazilian Portuguese`, `Serbian (Latin)`. The
 * name itself if it is unknown.
 */
export function localeName(name: string, inLanguage = 'en'): string {
  const locale = parseLocale(name);
  if (!locale) return name;
  const base = displayName(
    [locale.language, locale.script, locale.region].filter(Boolean).join('-'),
    inLanguage,
  );
  if (base === undefined) return name;
  return locale.variant === undefined ? base : `${base}, ${locale.variant.replaceAll('_', ' ')}`;
}

/** Whether a locale's script, named or implied, is written from right to left. */
export function isRightToLeft(name: string): boolean {
  const { script = '' } = new Intl.Locale(toLanguageTag(name)).maximize();
  return RIGHT_TO_LEFT_SCRIPTS.includes(script);
}

/** Translation teams whose names are not simply the English name of a two-letter language. */
const TEAM_LOCALES = new Map([
  ['Asturian', 'ast'],
  ['Bengali', 'bn'],
  ['Brazilian Portuguese', 'pt_BR'],
  ['Chinese (Hong Kong)', 'zh_HK'],
  ['Chinese (simplified)', 'zh_CN'],
  ['Chinese (traditional)', 'zh_TW'],
  ['English (British)', 'en_GB'],
  ['Low Saxon', 'nds'],
  ['Norwegian Bokmal', 'nb'],
]);

/** The locale that a `Language-Team` value such as `German <de@example.org>` names before its address. */
export function languageOfTeam(team: string): string | undefined {
  const words = team.trim().split(/[ \t]/);
  if (!/^<|[@/]/.test(words.pop() ?? '')) return undefined;
  const name = words.join(' ').trim();
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const letters = Array.from({ length: 26 }, (_, i) => String.fromCharCode(0x61 + i));
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  // Retired codes, such as `iw`, have the name of their successor.
  const isNamed = (code: string): boolean =>
    names.of(code) === name && new Intl.Locale(code).language === code;
  return TEAM_LOCALES.get(name) ?? codes.find(isNamed);
}
