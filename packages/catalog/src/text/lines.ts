/** Turns offsets in a text into lines and columns, both counted from 1. */
export interface LineIndex {
  lineOf(offset: number): number;
  columnOf(offset: number): number;
}

function lineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes('\r')) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return starts;
}

/** Indexes the lines of a text when it is first asked. LF, CRLF and CR each end a line. */
export function createLineIndex(text: string): LineIndex {
  let starts: number[] | undefined;
  function lineOf(offset: number): number {
    starts ??= lineStarts(text);
    let low = 1;
    let high = starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  function columnOf(offset: number): number {
    const line = lineOf(offset);
    return offset - (starts?.[line - 1] ?? 0) + 1;
  }
  return { lineOf, columnOf };
}
