/** Writes a count with its noun: `1 file`, `7,998 messages`. */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(number)} ${number === 1 ? noun : plural}`;
}

/** Writes a number with commas, whatever the machine's locale. */
export function grouped(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** Lists the counts that are not zero: `2 new, 1 fuzzy`. */
export function tally(counts: Record<string, number>): string {
  return Object.entries(counts)
    .filter(([, number]) => number > 0)
    .map(([label, number]) => `${grouped(number)} ${label}`)
    .join(', ');
}

/** A share in whole percent. It is 100 only if nothing is missing. */
export function percent(part: number, total: number): number {
  return total === 0 ? 100 : Math.floor((part * 100) / total);
}

/** A bar of `width` cells. */
export function bar(part: number, total: number, width = 20): string {
  const filled = Math.floor((percent(part, total) * width) / 100);
  return '█'.repeat(filled) + '░'.repeat(width - filled);
}

/** Adds up a count of each item. */
export function sum<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}
