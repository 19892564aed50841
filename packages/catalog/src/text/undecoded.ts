/**
 * A byte that is not valid in its charset is kept as the lone surrogate U+DC00 + byte. No valid text holds one, so
 * nothing is lost and nothing is mistaken for text.
 */
const FIRST = 0xdc00;

/** Finds an undecoded byte. Under the `u` flag the second half of a surrogate pair does not match. */
export const UNDECODED_BYTE = /([\uDC00-\uDCFF])/u;

/** The character that stands for a byte which could not be decoded. */
export function undecodedByte(byte: number): string {
  return String.fromCharCode(FIRST + byte);
}

/** The byte that an undecoded character stands for. */
export function byteOf(character: string): number {
  return character.charCodeAt(0) - FIRST;
}

/** Whether `decodeText` left a byte in the text that is not valid in its charset. */
export function hasUndecodedBytes(text: string): boolean {
  return UNDECODED_BYTE.test(text);
}
