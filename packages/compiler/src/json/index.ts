/** What to look for in JSON before jsonc-parser is given it. */
import { createScanner } from 'jsonc-parser';

/** The deepest nesting that is read. The parser is recursive, and no real file needs a tenth of this. */
const MAX_DEPTH = 200;

/** The first place where JSON nests too deeply to be parsed, or escapes something that is no character. */
export function findJsonHazard(text: string): { offset: number; reason: string } | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const token = text.charAt(offset);
    if (token === '{' || token === '[') closers.push(token === '{' ? '}' : ']');
    else if (token === closers.at(-1)) closers.pop();
    if (closers.length > MAX_DEPTH)
      return { offset, reason: `it is nested more than ${MAX_DEPTH} levels deep` };
    // A lone surrogate that is not an escape is an undecoded byte, which has been reported.
    if (!scanner.getTokenValue().isWellFormed() && text.slice(offset, scanner.getPosition()).isWellFormed())
      return { offset, reason: 'this string has half of a surrogate pair' };
  }
  return undefined;
}
