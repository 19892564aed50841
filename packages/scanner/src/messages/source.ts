import type { LineIndex } from '@tsgettext/catalog/text';
import type { Findings, Span } from '../findings.ts';
import type { KeywordTables } from '../keywords/table.ts';
import type { ScanOptions } from '../options.ts';

/** A file that has been read, ready to be turned into messages. Its findings are in the order of the text. */
export interface Source {
  file: string;
  text: string;
  charset: string;
  lines: LineIndex;
  options: ScanOptions;
  tables: KeywordTables;
  findings: Findings;
}

/** How many of the spans, which are in order, start before `offset`. */
export function countBefore(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The span that holds `offset`, among spans that are in order and do not overlap. */
export function spanAt(spans: readonly Span[], offset: number): Span | undefined {
  const count = countBefore(spans, offset + 1);
  const span = count > 0 ? spans[count - 1] : undefined;
  return span && offset < span.end ? span : undefined;
}

/** Where the line of `offset` starts. */
export function lineStartOf({ lines }: Source, offset: number): number {
  return offset - lines.columnOf(offset) + 1;
}

/** Whether a character code is white space in ASCII. */
export function isBlank(code: number): boolean {
  return code === 0x20 || (code >= 0x09 && code <= 0x0d);
}
