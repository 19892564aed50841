import type { Comment, Span } from '../findings.ts';
import { isBlank, lineStartOf, spanAt, type Source } from './source.ts';

/** A call or a message, from its name to its end, that comments can belong to. */
export interface Owner extends Span {
  /** Where its msgid is. */
  textOffset: number;
  comments: Comment[];
}

/** Where the last line of code above the line of `offset` starts. The search stops at `limit`. */
function lastCodeLine(source: Source, offset: number, limit: number): number {
  const { comments, markup } = source.findings;
  for (let at = lineStartOf(source, offset) - 1; at >= limit; at--) {
    if (isBlank(source.text.charCodeAt(at))) continue;
    const skipped = spanAt(comments, at) ?? spanAt(markup, at);
    if (!skipped) return lineStartOf(source, at);
    at = skipped.start;
  }
  return 0;
}

/** Closing punctuation does not count, since a comment in JSX has to stand in braces. */
const LINE_TAIL = /[ \t)\]},;]*([\r\n]|$|\?>|\/[/*]|#)?/y;

/** Whether nothing but other comments follows this one on its line, and `next` does not either. */
function endsLine(source: Source, comment: Comment, next: Owner | undefined): boolean {
  if (next && lineStartOf(source, next.start) <= comment.end) return false;
  LINE_TAIL.lastIndex = comment.end;
  return LINE_TAIL.exec(source.text)?.[1] !== undefined;
}

/** The owners around a place in the file. */
interface Neighbours {
  /** The innermost owner that the place is in. */
  around?: Owner;
  /** The owner that ended last. */
  previous?: Owner;
  next?: Owner;
  /** A comment that ends past this offset has no line of code between it and `next`. */
  reach: number;
}

function ownerOf(
  source: Source,
  comment: Comment,
  { around, previous, next, reach }: Neighbours,
): Owner | undefined {
  if (around && comment.end <= around.textOffset) return around;
  const endsCallLine =
    previous &&
    (!around || previous.start > around.start) &&
    lineStartOf(source, comment.start) < previous.end &&
    endsLine(source, comment, next);
  if (endsCallLine) return previous;
  return next && comment.end > reach && (!around || next.start < around.end) ? next : around;
}

/**
 * Gives each comment to at most one of the owners, which are in order. It belongs to the call on the line that it
 * ends; else to the first call after it, if no line of code lies between; else to the call that it is in.
 */
export function assignComments(source: Source, owners: readonly Owner[]): void {
  const open: Owner[] = [];
  let previous: Owner | undefined;
  let passed = 0;
  let reach: number | undefined;
  const closeBefore = (offset: number): void => {
    while ((open.at(-1)?.end ?? Infinity) <= offset) previous = open.pop();
  };
  for (const comment of source.findings.comments) {
    let next = owners[passed];
    for (; next && next.start <= comment.start; next = owners[++passed]) {
      closeBefore(next.start);
      open.push(next);
      reach = undefined;
    }
    closeBefore(comment.start);
    reach ??= next ? lastCodeLine(source, next.start, comment.start) : 0;
    ownerOf(source, comment, { around: open.at(-1), previous, next, reach })?.comments.push(comment);
  }
}
