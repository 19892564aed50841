/** The part of a parsed `Plural-Forms` that comparing needs. */
export interface PluralRule {
  nplurals: number;
  index(n: number): number;
}

/** GNU lets a form leave arguments out if at most this many of the sampled numbers choose it. */
export const rareFormSize = 4;

const lastSample = 1000;
const sizesByRule = new WeakMap<PluralRule, number[]>();

function countChoices(rule: PluralRule, first: number, last: number): number[] {
  const sizes: number[] = [];
  for (let step = 0; step <= Math.min(last - first, lastSample); step++) {
    const form = rule.index(first + step);
    sizes[form] = (sizes[form] ?? 0) + 1;
  }
  return sizes;
}

/**
 * For each form, how many of the numbers from 0 to 1000 choose it. A flag `range: 1..7` says which numbers can
 * occur; a form that it leaves with one number, or none, counts as that small.
 */
export function formSizes(rule: PluralRule, flags: readonly string[]): number[] {
  const sizes = sizesByRule.get(rule) ?? countChoices(rule, 0, lastSample);
  sizesByRule.set(rule, sizes);
  const range = flags
    .map((flag) => /^range: *(\d+)\.\.(\d+)$/.exec(flag))
    .findLast((match) => match !== null);
  if (!range || Number(range[1]) > Number(range[2])) return sizes;
  const inRange = countChoices(rule, Number(range[1]), Number(range[2]));
  return sizes.map((size, form) => ((inRange[form] ?? 0) <= 1 ? Math.min(size, 1) : size));
}
