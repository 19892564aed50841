/** The text of comment lines, in both directions. References have a file of their own. */

/** GNU joins a line that ends in a backslash to the next one, so a space is written after it. */
const FINAL_BACKSLASH = /\\ *$/;

const PLAIN_LINE = /^[^\r\n\\]+$/;

/** The text of a `#` or `#.` comment, given its line after the mark. */
export function parseComment(raw: string): string {
  const text = raw.startsWith(' ') ? raw.slice(1) : raw;
  return text.endsWith(' ') && FINAL_BACKSLASH.test(text) ? text.slice(0, -1) : text;
}

/** The lines of a comment, each after `mark`. */
export function formatComment(mark: '#' | '#.', comment: string): string {
  if (PLAIN_LINE.test(comment)) return `${mark} ${comment}\n`;
  let lines = '';
  for (const line of comment.split(/\r\n?|\n/)) {
    lines += line === '' ? `${mark}\n` : `${mark} ${line}${FINAL_BACKSLASH.test(line) ? ' ' : ''}\n`;
  }
  return lines;
}
