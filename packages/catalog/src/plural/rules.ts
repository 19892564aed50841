import { parseLocale } from '../locale/index.ts';
import { CLDR_RULES } from './cldr-rules.ts';

/** Rules as msginit 0.21 writes them, each with its locales. */
const GNU_RULES: [locales: string, header: string][] = [
  ['ja ko vi', 'nplurals=1; plural=0;'],
  ['bg da de el en eo es et fi fo he hu it nb nl nn no pt sv tr', 'nplurals=2; plural=(n != 1);'],
  ['fr pt_BR', 'nplurals=2; plural=(n > 1);'],
  ['lv', 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);'],
  ['ga', 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;'],
  ['ro', 'nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;'],
  ['lt', 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);'],
  [
    'be hr ru sr uk',
    'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);',
  ],
  ['cs sk', 'nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;'],
  ['pl', 'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);'],
  ['sl', 'nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);'],
];

function ruleFor(name: string): string | undefined {
  return [...GNU_RULES, ...CLDR_RULES].find(([locales]) => locales.split(' ').includes(name))?.[1];
}

/**
 * The `Plural-Forms` value for a locale: the one that msginit writes, or else one derived from CLDR.
 * Undefined for a language that neither knows.
 */
export function pluralFormsFor(locale: string): string | undefined {
  const parsed = parseLocale(locale);
  if (!parsed) return undefined;
  // Intl knows the usual code for a retired or three-letter one: `iw` is `he`, and `deu` is `de`.
  const language = ruleFor(parsed.language) ? parsed.language : new Intl.Locale(parsed.language).language;
  return ruleFor(`${language}_${parsed.region ?? ''}`) ?? ruleFor(language);
}
