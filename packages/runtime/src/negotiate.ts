import { covers, fallbacks, subtags } from './locales.ts';

/** How many of a header's languages are read. Browsers send a handful. */
const maxRanges = 50;

/** The script and region that a locale implies: `hant` and `tw` for `zh-Hant`. */
function implied(parts: string[]): string[] {
  try {
    return subtags(new Intl.Locale(parts.join('-')).maximize().baseName).slice(1, 3);
  } catch {
    // Intl refuses some names that gettext has, and anything may be in a header.
    return [];
  }
}

/** The locale that is nearest to the wanted ones. All are of one language. */
function nearest<Locale extends string>(wanted: string[][], locales: Locale[]): Locale | undefined {
  const [first = []] = wanted;
  const [script, region] = implied(first);
  const having = (part: string | undefined, among: Locale[]): Locale[] => {
    const found = among.filter((locale) => implied(subtags(locale)).some((each) => each === part));
    return found.length > 0 ? found : among;
  };
  // The script comes first, since a reader of zh-HK is better served by zh_TW than by zh.
  const legible = having(script, locales);
  return wanted.flatMap((parts) => fallbacks(parts, legible, String))[0] ?? having(region, legible)[0];
}

/**
 * The available locale that suits a user best, or undefined if none does. `accepted` is an `Accept-Language` header,
 * or a list such as `navigator.languages`. Another region of a preferred language wins over a less preferred language.
 */
export function negotiateLocale<Locale extends string>(
  accepted: string | readonly string[] | null | undefined,
  available: readonly Locale[],
): Locale | undefined {
  const ranges = String(accepted ?? '')
    .split(',', maxRanges)
    .map((range) => {
      const [name = '', quality = 1] = range.replace(/\s/g, '').split(/;q=/i);
      return { parts: subtags(name), quality: Number(quality) || 0, name };
    })
    .sort((a, b) => b.quality - a.quality);
  // The most specific range that names a locale decides whether "q=0" refuses it.
  const allowed = available.filter(
    (locale) => fallbacks(subtags(locale), ranges, (range) => range.name)[0]?.quality !== 0,
  );
  const wanted = ranges.filter((range) => range.quality > 0).map((range) => range.parts);
  for (const [language = ''] of wanted) {
    // A wildcard stands for the languages that no other range names.
    const unnamed = (locale: Locale): boolean => !wanted.some((parts) => covers(parts, subtags(locale)));
    const found =
      language === '*'
        ? allowed.find(unnamed)
        : nearest(
            wanted.filter((parts) => parts[0] === language),
            allowed.filter((locale) => covers([language], subtags(locale))),
          );
    if (found) return found;
  }
  return undefined;
}
