// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- whatever imports this file needs the declarations too
/// <reference path="./linebreak.d.ts" />
import trieData from 'linebreak/src/classes-trie-data.js';
import * as libraryClasses from 'linebreak/src/classes.js';
import { UnicodeTrie } from 'unicode-trie';

/**
 * The classes of Unicode's line breaking algorithm (UAX #14) that GNU tells apart, by their standard names. OW is an
 * opening bracket of East Asian width.
 */
export const CLASSES =
  'AL AI B2 BA BB BK CL CM CP EB EM EX GL H2 H3 HL HY ID IN IS JL JT JV NS NU OP OW PO PR QU RI SP SY WJ ZW ZWJ'.split(
    ' ',
  );

/** What the classes count as that GNU resolves, or that are newer than its Unicode 14. Any other is AL. */
const RESOLVED = new Map(
  Object.entries({ CB: 'ID', CJ: 'NS', CR: 'BK', LF: 'BK', NL: 'BK', HH: 'BA', VI: 'CM', VF: 'CM' }),
);

/** The characters that GNU has in another class than the library does. */
const EXCEPTIONS: [characters: RegExp, name: string][] = [
  [/\u00B7/, 'AI'],
  [/[\u0387\u0600-\u0605\u06DD\u08E2\u2057\u2800]/, 'AL'],
  [/(?=\p{M})[\p{sc=Thai}\p{sc=Lao}\p{sc=Myanmar}\p{sc=Khmer}\p{sc=Tai_Tham}\p{sc=Tai_Viet}]/u, 'AL'],
  [/[\uFE10\uFE13\uFE14]/, 'IS'],
  [/\uFE51/, 'ID'],
];

/** The bits of a value in the library's table. */
const CLASS_MASK = 0xff;
const EAST_ASIAN = 0x400;

let trie: UnicodeTrie | undefined;
let libraryNames: Map<unknown, string> | undefined;

/** The name of a character's class. */
export function breakClassOf(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  const exception = codePoint > 0x7f && EXCEPTIONS.find(([characters]) => characters.test(character));
  if (exception) return exception[1];
  trie ??= new UnicodeTrie(trieData);
  libraryNames ??= new Map(Object.entries(libraryClasses).map(([name, number]) => [number, name]));
  const value = trie.get(codePoint);
  const name = libraryNames.get(value & CLASS_MASK) ?? 'AL';
  if (name === 'OP' && value & EAST_ASIAN) return 'OW';
  return RESOLVED.get(name) ?? (CLASSES.includes(name) ? name : 'AL');
}
