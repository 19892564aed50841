import type { Span } from '../findings.ts';

/** A stretch of the file that stands for other text, as an entity does. */
export interface Edit extends Span {
  text: string;
}

/** Text made from a part of the file, with the way back from an index in it to the offset in the file. */
export interface Excerpt {
  code: string;
  offset: (index: number) => number;
}

/** The index of the first item that passes `test`, in a list where all that fail come first. */
export function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The text of `span` with `edits` applied. They lie inside the span, in order and without overlap. */
export function excerpt(text: string, span: Span, edits: readonly Edit[]): Excerpt {
  const pieces: (Span & { index: number })[] = [];
  let code = '';
  let position = span.start;
  const append = (piece: string, start: number, end: number): void => {
    pieces.push({ index: code.length, start, end });
    code += piece;
  };
  for (const edit of edits) {
    append(text.slice(position, edit.start), position, edit.start);
    append(edit.text, edit.start, edit.end);
    position = edit.end;
  }
  append(text.slice(position, span.end), position, span.end);

  const offset = (index: number): number => {
    const piece = pieces[firstWhere(pieces, (other) => other.index > index) - 1];
    return piece ? Math.min(piece.start + index - piece.index, piece.end) : span.start;
  };
  return { code, offset };
}

/** Puts excerpts one after another. */
export function joinExcerpts(parts: readonly Excerpt[]): Excerpt {
  const starts: number[] = [];
  let code = '';
  for (const part of parts) {
    starts.push(code.length);
    code += part.code;
  }
  const offset = (index: number): number => {
    const part = firstWhere(starts, (start) => start > index) - 1;
    return parts[part]?.offset(index - (starts[part] ?? 0)) ?? 0;
  };
  return { code, offset };
}

/** The stretches before and between `spans`, which may overlap and come in any order. */
export function gapsBetween(spans: readonly Span[]): Span[] {
  const gaps: Span[] = [];
  let position = 0;
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (start > position) gaps.push({ start: position, end: start });
    position = Math.max(position, end);
  }
  return gaps;
}

/** `span` without any of `characters` at its start or its end. */
export function trimSpan(text: string, span: Span, characters: string): Span {
  let { start, end } = span;
  while (start < end && characters.includes(text.charAt(start))) start++;
  while (start < end && characters.includes(text.charAt(end - 1))) end--;
  return { start, end };
}

/** What PHP's `trim` removes. */
export const PHP_WHITESPACE = ' \t\n\r\0\v';

/** `text` without any of `characters` at its start or its end. */
export function trim(text: string, characters: string): string {
  const { start, end } = trimSpan(text, { start: 0, end: text.length }, characters);
  return text.slice(start, end);
}

/** The match of a sticky or global pattern at or after `position`. */
export function matchFrom(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/**
 * An `indexOf` for positions that only grow. It remembers its last answer, so thousands of openers without a closer
 * cost one pass over the text.
 */
export function createFinder(text: string, needle: string): (position: number) => number {
  let found = text.indexOf(needle);
  return (position) => {
    if (found >= 0 && found < position) found = text.indexOf(needle, position);
    return found;
  };
}
