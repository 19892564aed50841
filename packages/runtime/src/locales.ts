/** The parts of a locale's name in either spelling, less its charset: `sr_RS.UTF-8@latin` has `sr`, `rs`, `latn`. */
export function subtags(locale: string): string[] {
  return locale
    .toLowerCase()
    .replace(/\.[^@]*/, '')
    .replace('@latin', '@latn')
    .split(/[-_@]/);
}

/** Whether `general` is the locale `specific` or one that it falls back to, as `de` is for `de_AT`. */
export function covers(general: string[], specific: string[]): boolean {
  return general[0] === specific[0] && general.slice(1).every((part) => specific.includes(part, 1));
}

/**
 * The items whose locales cover the wanted one, the most specific first. That is the one with the longest name, which
 * puts a script or a modifier before a region.
 */
export function fallbacks<Item>(wanted: string[], items: Item[], localeOf: (item: Item) => string): Item[] {
  const size = (item: Item): number => subtags(localeOf(item)).join().length;
  return items.filter((item) => covers(subtags(localeOf(item)), wanted)).sort((a, b) => size(b) - size(a));
}
