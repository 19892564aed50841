// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the packages that import this one need the declarations too
/// <reference path="./linebreak.d.ts" />
import trieData from 'linebreak/src/classes-trie-data.js';
import * as classNumbers from 'linebreak/src/classes.js';
import { UnicodeTrie } from 'unicode-trie';

/** The classes of Unicode's line breaking algorithm (UAX #14) that GNU tells apart, by their standard names. */
export const CLASSES =
  'AL AI B2 BA BB BK CL CM CP EB EM EX GL H2 H3 HL HY ID IN IS JL JT JV NS NU OP OW PO PR QU RI SP SY WJ ZW ZWJ'.split(
    ' ',
  );

/** What the classes that GNU resolves, or that are newer than its Unicode 14, count as. Any other is AL. */
const RESOLVED = new Map(
  Object.entries({ CB: 'ID', CJ: 'NS', CR: 'BK', LF: 'BK', NL: 'BK', HH: 'BA', VI: 'CM', VF: 'CM' }),
);

const CLASS_MASK = 0xff;
const EAST_ASIAN = 0x400;

let trie: UnicodeTrie | undefined;

/** The name of a character's class. OW, which is not a standard name, is a wide opening bracket. */
export function breakClassOf(codePoint: number): string {
  trie ??= new UnicodeTrie(trieData);
  const value = trie.get(codePoint);
  const name =
    Object.entries(classNumbers).find(([, number]) => number === (value & CLASS_MASK))?.[0] ?? 'AL';
  if (name === 'OP' && value & EAST_ASIAN) return 'OW';
  return RESOLVED.get(name) ?? (CLASSES.includes(name) ? name : 'AL');
}
