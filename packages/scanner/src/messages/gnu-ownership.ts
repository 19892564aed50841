import type { Owner } from './ownership.ts';
import { countBefore, isBlank, spanAt, type Source } from './source.ts';

/**
 * Whether xgettext forgets a comment that ends at `from` before it gets to `to`. It does at the end of a later line
 * that has code. It sees no line end in HTML, and takes the `<?php` after it for code.
 */
function forgets({ text, findings }: Source, from: number, to: number): boolean {
  let onLaterLine = false;
  let hasCode = false;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x0a || code === 0x0d) {
      const html = spanAt(findings.markup, at);
      if (hasCode && !html) return true;
      onLaterLine = true;
      if (html) at = html.end - 2;
    } else if (onLaterLine && !isBlank(code)) {
      hasCode = true;
    }
  }
  return false;
}

/**
 * Gives out comments as xgettext does: a msgid takes those before it, back to the last line of code or the end of the
 * last message. So a comment at the end of a line goes to the next line's message.
 */
export function assignCommentsAsGnu(source: Source, owners: readonly Owner[]): void {
  const { comments } = source.findings;
  const ends = owners.map(({ end }) => ({ start: end, end })).sort((a, b) => a.start - b.start);
  for (const owner of owners) {
    const lastEnd = ends[countBefore(ends, owner.textOffset + 1) - 1]?.end ?? 0;
    let next = owner.textOffset;
    for (let index = countBefore(comments, next) - 1; index >= 0; index--) {
      const comment = comments[index];
      if (!comment || comment.start < lastEnd || forgets(source, comment.end, next)) break;
      owner.comments.push(comment);
      next = comment.start;
    }
    owner.comments.reverse();
  }
}
