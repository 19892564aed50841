/** The parts of a locale name, each in its usual letter case. */
export interface Locale {
  /** `pt`, `ast`. */
  language: string;
  /** `Hans`, `Latn`. GNU's `@latin` and `@cyrillic` are scripts too. */
  script?: string;
  /** `BR`, `419`. */
  region?: string;
  /** `formal` in `de_DE_formal`, `valencia` in `ca@valencia`. Several are joined by `_`. */
  variant?: string;
}

const MAX_NAME_LENGTH = 64;

/** language[_Script][_REGION][_variant…][.charset][@modifier], with `-` or `_` between the parts. */
const LOCALE_NAME =
  /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?((?:[-_][a-z\d]+)*)(?:\.(?:utf|iso|euc|koi|cp|gb|big|tis|sjis|windows)[\w-]*)?(?:@([a-z\d]+))?$/i;

const SCRIPT_MODIFIERS = new Map([
  ['latin', 'Latn'],
  ['latn', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['cyrl', 'Cyrl'],
  ['devanagari', 'Deva'],
  ['arabic', 'Arab'],
  ['hebrew', 'Hebr'],
  ['shaw', 'Shaw'],
]);

/**
 * Splits a locale name written in the way of POSIX (`sr_RS.UTF-8@latin`), BCP 47 (`zh-Hans-CN`) or WordPress
 * (`de_DE_formal`), in any letter case. Undefined if it has another shape. The language need not exist.
 */
export function parseLocale(name: string): Locale | undefined {
  const match = name.length <= MAX_NAME_LENGTH ? LOCALE_NAME.exec(name) : null;
  if (!match) return undefined;
  const [, language = '', script, region, rest = '', modifier = ''] = match;
  const locale: Locale = { language: language.toLowerCase() };
  if (script) locale.script = script.charAt(0).toUpperCase() + script.slice(1).toLowerCase();
  if (region) locale.region = region.toUpperCase();
  const variants: string[] = [];
  for (const part of `${rest}_${modifier}`.toLowerCase().split(/[-_]/)) {
    if (SCRIPT_MODIFIERS.has(part)) locale.script ??= SCRIPT_MODIFIERS.get(part);
    // `@euro` chooses a currency, not a text.
    else if (part !== '' && part !== 'euro') variants.push(part);
  }
  if (variants.length > 0) locale.variant = variants.join('_');
  return locale;
}

/** Whether two names are spellings of one locale, as `pt-BR`, `pt_br` and `pt_BR.UTF-8` are. */
export function sameLocale(a: string, b: string): boolean {
  const [first, second] = [parseLocale(a), parseLocale(b)];
  if (!first || !second) return a === b;
  return (['language', 'script', 'region', 'variant'] as const).every((part) => first[part] === second[part]);
}

function variantSubtags(variant: string): string[] {
  const parts = variant.split('_');
  const wellFormed = parts.every((part) => /^(?:[a-z\d]{5,8}|\d[a-z\d]{3})$/.test(part));
  if (wellFormed) return [...new Set(parts)];
  // Anything else is allowed only as private use: after `x`, in pieces of eight characters at most.
  const pieces = parts.flatMap((part) => part.match(/.{1,8}/g) ?? []);
  return pieces[0] === 'x' && pieces.length > 1 ? pieces : ['x', ...pieces];
}

/** The BCP 47 tag of a locale, which `Intl` and HTML's `lang` accept. `und` if the name is not a locale's. */
export function toLanguageTag(name: string): string {
  const locale = parseLocale(name);
  if (!locale) return 'und';
  const variants = locale.variant === undefined ? [] : variantSubtags(locale.variant);
  return [locale.language, locale.script, locale.region, ...variants].filter(Boolean).join('-');
}
