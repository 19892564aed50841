import './word-diff.css';
import { diffWordsWithSpace } from 'diff';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';

/** Texts that differ in more words than this are shown whole, one after the other: the search is quadratic. */
const MAX_EDITS = 500;

/** The words that were removed from `before` and added to make `after`. */
export function WordDiff({ before, after }: { before: string; after: string }): VNode {
  const changes = useMemo(
    () => diffWordsWithSpace(before, after, { maxEditLength: MAX_EDITS }),
    [before, after],
  );
  return (
    <span class="diff">
      {changes?.map(({ value, added, removed }) =>
        added ? <ins>{value}</ins> : removed ? <del>{value}</del> : value,
      ) ?? [<del>{before}</del>, <ins>{after}</ins>]}
    </span>
  );
}
