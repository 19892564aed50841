import { breakClassOf, CLASSES } from './break-classes.ts';

export const NO_BREAK = 0;
export const BREAK = 1;
/** The character itself ends a line, as U+2028 does. */
export const NEW_LINE = 2;

/** A pair that breaks only if there are spaces between its characters. */
const AFTER_SPACES = 3;

const LETTERS = 'AL HL';
const HANGUL = 'JL JV JT H2 H3';
const IDEOGRAPHS = `ID EB EM ${HANGUL}`;

/** Pairs of classes that stay together even with spaces between them, with the number of their rule in UAX #14. */
const NEVER: [before: string, after: string][] = [
  ['*', 'WJ CL CP EX IS SY'], // 11, 13
  ['OP OW', '*'], // 14
  ['QU', 'OP OW'], // 15
  ['CL CP', 'NS'], // 16
  ['B2', 'B2'], // 17
];

/** Pairs that stay together when they touch. */
const TOUCHING: [before: string, after: string][] = [
  ['WJ GL QU BB', '*'], // 11, 12, 19, 21
  ['*', 'QU BA HY NS IN'], // 19, 21, 22
  [CLASSES.filter((name) => name !== 'BA' && name !== 'HY').join(' '), 'GL'], // 12a
  ['SY', 'HL'], // 21b
  [`${LETTERS} NU CP`, `${LETTERS} NU`], // 23, 25, 28, 30
  ['PR', IDEOGRAPHS], // 23a, 27
  [`${IDEOGRAPHS}`, 'PO'], // 23a, 27
  ['PR PO', `${LETTERS} OP OW NU`], // 24, 25
  [`${LETTERS} CL CP NU`, 'PR PO'], // 24, 25
  ['HY IS SY', 'NU'], // 25
  ['JL', 'JL JV H2 H3'], // 26
  ['JV H2', 'JV JT'], // 26
  ['JT H3', 'JT'], // 26
  [`${LETTERS} NU`, 'OP'], // 30
  ['EB', 'EM'], // 30b
];

const [AI, AL, BA, BK, CM, HL, HY, ID, RI, SP, ZW, ZWJ] = 'AI AL BA BK CM HL HY ID RI SP ZW ZWJ'
  .split(' ')
  .map((name) => CLASSES.indexOf(name)) as [
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
];

function buildPairTable(): Uint8Array {
  const numbers = (names: string): number[] =>
    (names === '*' ? CLASSES : names.split(' ')).map((name) => CLASSES.indexOf(name));
  const table = new Uint8Array(CLASSES.length ** 2).fill(BREAK);
  for (const [rules, outcome] of [
    [TOUCHING, AFTER_SPACES],
    [NEVER, NO_BREAK],
  ] as const) {
    for (const [before, after] of rules) {
      for (const row of numbers(before))
        for (const column of numbers(after)) table[row * CLASSES.length + column] = outcome;
    }
  }
  return table;
}

let pairTable: Uint8Array | undefined;
const known = new Map<number, number>();

function classOf(codePoint: number, eastAsian: boolean): number {
  let found = known.get(codePoint);
  if (found === undefined) known.set(codePoint, (found = CLASSES.indexOf(breakClassOf(codePoint))));
  if (found !== AI) return found;
  return eastAsian ? ID : AL;
}

/** For each offset of a text, whether a line may break before it, by the rules that GNU gettext 0.21 follows. */
export function findBreaks(text: string, eastAsian: boolean): Uint8Array {
  pairTable ??= buildPairTable();
  const breaks = new Uint8Array(text.length);
  let base = BK;
  let last = BK;
  let beforeLast = BK;
  let flagHalves = 0;
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at) ?? 0;
    const current = classOf(codePoint, eastAsian);
    if (current === BK || current === ZW) {
      if (current === BK) breaks[at] = NEW_LINE;
      base = current;
    } else if (current === CM || current === ZWJ) {
      if (base === BK || base === ZW || last === SP) {
        if (base !== BK) breaks[at] = BREAK;
        base = AL;
      }
    } else if (current !== SP) {
      const joined =
        last === ZWJ ||
        (beforeLast === HL && (last === HY || last === BA)) ||
        (current === RI && flagHalves % 2 === 1);
      const rule = pairTable[base * CLASSES.length + current];
      if (
        base === ZW ||
        (base !== BK && !joined && (rule === BREAK || (rule === AFTER_SPACES && last === SP)))
      )
        breaks[at] = BREAK;
      base = current;
    }
    flagHalves = current === RI ? flagHalves + 1 : 0;
    beforeLast = last;
    last = current;
    if (codePoint > 0xffff) at++;
  }
  return breaks;
}
