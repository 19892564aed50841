import type { LaravelPluralRule } from './plural-table.ts';
import type { ChoiceSegment } from './segments.ts';

/**
 * The index of the segment that Laravel shows for `n`: the first whose condition holds, else the one at the rule's
 * index, else the first.
 */
export function chooseSegment(
  segments: readonly ChoiceSegment[],
  n: number,
  rule: LaravelPluralRule,
): number {
  const matching = segments.findIndex(
    ({ condition }) => condition && condition.from <= n && n <= condition.to,
  );
  if (matching >= 0) return matching;
  const index = rule.index(n);
  return index < segments.length ? index : 0;
}
