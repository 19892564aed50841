import { Buffer } from 'node:buffer';
import type { Reference } from '../message.ts';

/** A name, which may stand between U+2068 and U+2069, and a line. GNU allows spaces around the colon. */
const REFERENCE =
  /(?:\u2068([^\u2068\u2069]*)\u2069|([^ \t]+?))(?:[ \t]*:[ \t]*(\d{1,15})(?![^ \t])|(?![^ \t]))/g;
const ONLY_NUMBERED = /^(?: [^ \t:\u2068]+:\d{1,9}){1,9}$/;
/** Names that would otherwise be read as several names, or as a name and a line. */
const NEEDS_ISOLATION = /[ \t]|^$|^:|:\d*$/;

function numberedReference(text: string, from: number, to: number): Reference {
  const colon = text.indexOf(':', from);
  return { file: text.slice(from, colon), line: Number(text.slice(colon + 1, to)) };
}

/** The references of a `#:` line. */
export function parseReferences(text: string): Reference[] {
  if (!ONLY_NUMBERED.test(text)) {
    return Array.from(text.matchAll(REFERENCE), ([, isolated, name, line]) => {
      const file = isolated ?? name ?? '';
      return line === undefined ? { file } : { file, line: Number(line) };
    });
  }
  const space = text.indexOf(' ', 1);
  if (space < 0) return [numberedReference(text, 1, text.length)];
  return [numberedReference(text, 1, space)].concat(parseReferences(text.slice(space)));
}

function formatReference({ file, line }: Reference): string {
  const oneLine = file.replace(/[\r\n]/g, ' ');
  const name = NEEDS_ISOLATION.test(oneLine) ? `\u2068${oneLine}\u2069` : oneLine;
  return line === undefined ? name : `${name}:${line}`;
}

/** The `#:` lines, filled up to `width`. GNU measures them in bytes. */
export function formatReferences(references: readonly Reference[], width: number): string {
  let lines = '';
  let column = 0;
  for (const reference of references) {
    const text = formatReference(reference);
    const size = 1 + Buffer.byteLength(text);
    if (column === 0 || column + size > width) {
      lines += column === 0 ? '#:' : '\n#:';
      column = 2;
    }
    lines += ` ${text}`;
    column += size;
  }
  return lines && `${lines}\n`;
}

/** The references in the Uniforum style, which has a line for each and -1 for a missing number. */
export function formatStrictReferences(references: readonly Reference[]): string {
  return references
    .map(({ file, line = -1 }) => `# File: ${file.replace(/[\r\n]/g, ' ')}, line: ${line}\n`)
    .join('');
}

/** The references without repeats. */
export function uniqueReferences(references: Reference[]): Reference[] {
  if (references.length < 2) return references;
  return [...new Map(references.map((place) => [`${place.line ?? ''}:${place.file}`, place])).values()];
}

/** The references as GNU writes them: each once, and without a leading `./`. */
export function gnuReferences(references: Reference[]): Reference[] {
  return uniqueReferences(references).map((place) =>
    place.file.startsWith('./') ? { ...place, file: place.file.replace(/^(\.\/)+/, '') } : place,
  );
}
