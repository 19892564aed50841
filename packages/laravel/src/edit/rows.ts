import type { Entry, Table } from '../files/table.ts';

/** An entry's text with what surrounds it, cut so that the entry can be moved or removed with its comments. */
export interface Row {
  key: string;
  /** Absent for a new row. */
  entry?: Entry;
  /** Comments that a blank line sets apart from the entry, such as a heading. They stay where they are. */
  heading: string;
  /** The line break, comments and indentation before the entry. */
  lead: string;
  body: string;
  beforeComma: string;
  /** The rest of the entry's last line, after the comma. */
  trail: string;
}

/** All that stands between a table's brackets. */
export interface Rows {
  /** The rest of the opening bracket's line. */
  head: string;
  rows: Row[];
  /** What follows the last row. */
  tail: string;
  /** Whether the last row has a comma. */
  trailingComma: boolean;
}

/** Between entries there are only comments, space and a comma. */
const GAP_TOKEN = /\/\*[^]*?\*\/|(?:\/\/|#)[^\r\n]*|\r\n?|[\n,]/g;

function isBreak(token: string): boolean {
  return token.startsWith('\n') || token.startsWith('\r');
}

/** Whether a text is nothing but space within one line. */
export function isInline(gap: string): boolean {
  return /^[ \t]*$/.test(gap);
}

/** Cuts the text between two entries at its comma, at the end of that line, and before its last blank line ends. */
function cutGap(gap: string): Omit<Row, 'key' | 'body'> & { hasComma: boolean } {
  const tokens = [...gap.matchAll(GAP_TOKEN)];
  const comma = tokens.find(([token]) => token === ',')?.index ?? -1;
  const breaks = tokens.filter(({ 0: token, index }) => index > comma && isBreak(token));
  const lineEnd = breaks[0]?.index ?? comma + 1;
  const afterBlank = breaks.findLast(({ index }, i) => {
    const previous = breaks[i - 1];
    return previous && isInline(gap.slice(previous.index + previous[0].length, index));
  });
  const leadStart = afterBlank?.index ?? lineEnd;
  return {
    hasComma: comma >= 0,
    beforeComma: gap.slice(0, Math.max(comma, 0)),
    trail: gap.slice(comma + 1, lineEnd),
    heading: gap.slice(lineEnd, leadStart),
    lead: gap.slice(leadStart),
  };
}

/** Cuts a table into rows. `joinRows` gives the same text back. */
export function splitRows(text: string, { start, end, entries }: Table): Rows {
  // A table has few different gaps, however long it is.
  const known = new Map<string, ReturnType<typeof cutGap>>();
  const gapAt = (from: number, to = end): ReturnType<typeof cutGap> => {
    const gap = text.slice(from, to);
    const cut = known.get(gap) ?? cutGap(gap);
    known.set(gap, cut);
    return cut;
  };
  let gap = gapAt(start, entries[0]?.start);
  const head = gap.trail;
  const rows = entries.map((entry, index): Row => {
    const { heading, lead } = gap;
    gap = gapAt(entry.end, entries[index + 1]?.start);
    const { beforeComma, trail } = gap;
    const body = text.slice(entry.start, entry.end);
    return { key: entry.key ?? '', entry, heading, lead, body, beforeComma, trail };
  });
  return { head, rows, tail: gap.heading + gap.lead, trailingComma: gap.hasComma };
}

/** Puts rows together again. `lineEnd` closes a `//` comment that a moved row would otherwise land in. */
export function joinRows({ head, rows, tail, trailingComma }: Rows, lineEnd: string): string {
  const parts = [head];
  const startLine = (before: string, text: string): string =>
    /\/\/|#/.test(before) && !isBreak(text) ? lineEnd + text : text;
  let trail = head;
  rows.forEach((row, index) => {
    const hasComma = index < rows.length - 1 || trailingComma;
    const beforeComma = hasComma || row.beforeComma.trim() ? row.beforeComma : '';
    parts.push(
      startLine(trail, row.heading + row.lead),
      row.body,
      beforeComma,
      hasComma ? ',' : '',
      row.trail,
    );
    trail = row.trail;
  });
  return parts.join('') + startLine(trail, tail);
}

/** The line break and indentation that a lead ends with; undefined if it has no line break. */
export function lastLineOf(lead: string): string | undefined {
  const at = Math.max(lead.lastIndexOf('\n'), lead.lastIndexOf('\r'));
  if (at < 0) return undefined;
  const indent = /^[ \t]*/.exec(lead.slice(at + 1))?.[0] ?? '';
  return (lead.endsWith('\r\n', at + 1) ? '\r\n' : lead.charAt(at)) + indent;
}

/** What removed rows leave behind for the next one. */
interface Leftover {
  /** Their headings, and the comments above them. */
  text: string;
  hasComments: boolean;
  /** What starts the line that they leave, in case the next row was on it too. */
  lineStart?: string;
}

const NOTHING_LEFT: Leftover = { text: '', hasComments: false };

function takeOver(row: Row, { text, hasComments, lineStart }: Leftover): Row {
  // Of two blank lines that would meet, one is enough.
  const heading = row.heading && !hasComments ? row.heading : text + row.heading;
  return {
    ...row,
    heading,
    lead: lineStart && !isBreak(row.lead) ? lineStart + row.lead.trimStart() : row.lead,
  };
}

function leave(row: Row, earlier: Leftover): Leftover {
  const { heading, lead } = takeOver(row, earlier);
  const comments = lead.trimEnd();
  return {
    text: heading + comments,
    hasComments: earlier.hasComments || (row.heading + comments).trim() !== '',
    lineStart: lastLineOf(lead),
  };
}

/** Removes rows, each with the comment that ends its line. Comments above a row may be about others too, and stay. */
export function removeRows(all: Rows, isRemoved: (row: Row) => boolean): Rows {
  const rows: Row[] = [];
  let left = NOTHING_LEFT;
  for (const row of all.rows) {
    if (isRemoved(row)) {
      left = leave(row, left);
    } else {
      rows.push(left === NOTHING_LEFT ? row : takeOver(row, left));
      left = NOTHING_LEFT;
    }
  }
  if (!left.hasComments) return { ...all, rows };
  return { ...all, rows, tail: left.text + (isBreak(all.tail) ? '' : (left.lineStart ?? '')) + all.tail };
}
