/**
 * A shortcut for the entries that make up nearly all of a real file: singular, and in the usual order. One
 * match reads a whole entry, which halves the time of a first read. `EntryReader` defines what is right, and reads
 * whatever does not match.
 */
import type { Message, Origin } from '../message.ts';
import { parseComment } from './comments.ts';
import { parseFlags } from './flags.ts';
import type { Lexer } from './lexer.ts';
import { parseReferences } from './references.ts';

const LETTER_M = 0x6d;
const EOL = String.raw`\r?\n`;
const REST = String.raw`[^\r\n]*`;
/** Repeats are bounded, so that a huge entry cannot exhaust the stack of the regular expression engine. */
const SOME = '{1,999}';

/** No control characters; and below, only the escapes that JSON has too. */
const TEXT = String.raw`[^"\\\0-\x1F]*`;

const COMMENTS = `((?:#(?: ${REST})?${EOL})${SOME})?((?:#\\.${REST}${EOL})${SOME})?`;
const REFERENCES = `(?:#:(${REST}(?:(?:${EOL}#:${REST})${SOME})?)${EOL})?`;
const FLAGS = `(?:#,(${REST})${EOL})?`;
const NOT_CONTINUED = String.raw`(?=[\r\n]*(?:#[^~|]|(?:#~ )?msg|$))`;

/** Group 5 is the `#~ ` of an obsolete entry, which every further line repeats. */
const JOINT = `"${EOL}\\5"`;
/** A string has two groups: all of it, and the part from its first escape or line break on. */
const STRING = String.raw` "(?:${JOINT})?(${TEXT}((?:\\["\\nt]${TEXT}|${JOINT}${TEXT})${SOME})?)"${EOL}`;
const FIELDS = String.raw`((?:#~ )?)(?:msgctxt${STRING}\5)?msgid${STRING}\5msgstr${STRING}`;

const PLAIN_ENTRY = new RegExp(COMMENTS + REFERENCES + FLAGS + FIELDS + NOT_CONTINUED, 'y');
const UP_TO_REFERENCES = new RegExp(`^(${COMMENTS})${REFERENCES}`);

function stringOf(raw: string, special: string | undefined): string {
  return special === undefined ? raw : (JSON.parse(`"${raw.replace(/"\r?\n(?:#~ )?"/g, '')}"`) as string);
}

function commentsOf(lines: string, markLength: number): string[] {
  const text = lines.slice(markLength, lines.endsWith('\r\n') ? -2 : -1);
  if (!text.includes('\n')) return [parseComment(text)];
  return text.split(/\r?\n/).map((line, index) => parseComment(index > 0 ? line.slice(markLength) : line));
}

/** Matches a plain entry that starts at an offset, up to and including its last line end. */
export function matchPlainEntry(text: string, start: number): RegExpExecArray | null {
  PLAIN_ENTRY.lastIndex = start;
  return PLAIN_ENTRY.exec(text);
}

/** The message of a match. This is the hottest path of all, so the match is not destructured. */
export function plainMessage(match: RegExpExecArray, origin?: Origin): Message {
  return {
    msgctxt: match[6] === undefined ? undefined : stringOf(match[6], match[7]),
    msgid: stringOf(match[8] ?? '', match[9]),
    msgidPlural: undefined,
    msgstr: [stringOf(match[10] ?? '', match[11])],
    comments: match[1] === undefined ? [] : commentsOf(match[1], '#'.length),
    extractedComments: match[2] === undefined ? [] : commentsOf(match[2], '#.'.length),
    references: match[3] === undefined ? [] : parseReferences(match[3]),
    flags: match[4] === undefined ? [] : parseFlags(match[4]),
    previous: undefined,
    obsolete: match[5] !== '',
    sourceText: undefined,
    origin,
  };
}

/** Reads a plain entry that starts at an offset and on a line, and puts the lexer after it. */
export function readPlainEntry(lexer: Lexer, start: number, firstLine: number): Message | undefined {
  const { text, file } = lexer;
  const match = matchPlainEntry(text, start);
  if (!match) return undefined;
  const end = start + match[0].length;
  const keywordColumn = match[5]?.length ?? 0;
  const origin = { file, line: 0, msgstrLine: 0, layout: undefined };
  let line = firstLine;
  // The last two lines that start with a keyword are those of msgid and msgstr.
  for (let at = start; at < end; at = text.indexOf('\n', at) + 1, line++) {
    if (text.charCodeAt(at + keywordColumn) !== LETTER_M) continue;
    origin.line = origin.msgstrLine;
    origin.msgstrLine = line;
  }
  lexer.restartAt(end, line);
  return plainMessage(match, origin);
}

/** Splits the text of a plain entry into what comes before its `#:` lines, those lines, and what comes after. */
export function splitAtReferences(text: string): { before: string; lines: string; after: string } {
  const match = UP_TO_REFERENCES.exec(text);
  const before = match?.[1] ?? '';
  const end = match?.[0].length ?? 0;
  return { before, lines: text.slice(before.length, end), after: text.slice(end) };
}
