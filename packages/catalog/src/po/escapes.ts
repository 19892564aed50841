import { encodeText, undecodedByte } from '../text/index.ts';

const CHARACTERS = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '"': '"', '\\': '\\' }),
);
const ESCAPES = new Map([...CHARACTERS].map(([letter, character]) => [character, `\\${letter}`]));

const ESCAPE = /\\(?:[0-7]{1,3}|x[0-9a-fA-F]+|\r?\n|[^])/gu;
/** Without these a PO string is a JSON string, which the runtime reads much faster. */
const NOT_JSON = /[\0-\x1F]|\\(?!["nt])/;
const SPECIAL = /[\0\x07-\r"\\]/g;
const NOT_PRINTABLE_ASCII = /[^ -~]/gu;

/**
 * Replaces the escapes of a quoted string. An octal or hex escape is a byte, and one above ASCII is left undecoded:
 * it may be part of a character that goes on in the next string. An unknown escape is told to `onUnknown`.
 */
export function unescapeString(raw: string, onUnknown: (escape: string) => void): string {
  if (!NOT_JSON.test(raw)) return JSON.parse(`"${raw}"`) as string;
  return raw.replace(ESCAPE, (escape) => {
    const letter = escape.charAt(1);
    const character = CHARACTERS.get(letter);
    if (character !== undefined) return character;
    // A backslash at the end of a line continues the string on the next.
    if (escape.endsWith('\n')) return '';
    const isHex = letter === 'x' && escape.length > 2;
    if (isHex || (letter >= '0' && letter <= '7')) {
      // As in C, a number that is too large keeps its low byte.
      const byte = isHex ? parseInt(escape.slice(2).slice(-2), 16) : parseInt(escape.slice(1), 8) & 0xff;
      return byte < 0x80 ? String.fromCharCode(byte) : undecodedByte(byte);
    }
    onUnknown(escape);
    return escape.slice(1);
  });
}

function octal(byte: number): string {
  return `\\${byte.toString(8).padStart(3, '0')}`;
}

/** Writes what goes between the quotes of a PO string. */
export function escapeString(text: string): string {
  return text.replace(SPECIAL, (character) => ESCAPES.get(character) ?? octal(0));
}

/** Replaces all but printable ASCII in an escaped string by the octal escapes of its bytes. */
export function escapeNonAscii(escaped: string, charset: string): string {
  return escaped.replace(NOT_PRINTABLE_ASCII, (character) => {
    const bytes = encodeText(character, { charset, bom: false });
    return bytes ? Array.from(bytes, octal).join('') : character;
  });
}
