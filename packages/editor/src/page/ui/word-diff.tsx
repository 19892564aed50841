import './word-diff.css';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { compareWords } from '../text/compare-words.ts';

/** The words that were removed from `before` and added to make `after`. */
export function WordDiff({ before, after }: { before: string; after: string }): VNode {
  const parts = useMemo(() => compareWords(before, after), [before, after]);
  return (
    <span class="diff">
      {parts.map((part) =>
        typeof part === 'string'
          ? part
          : [part.removed && <del>{part.removed}</del>, part.added && <ins>{part.added}</ins>],
      )}
    </span>
  );
}
