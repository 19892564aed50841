export { isAsciiCompatible, isKnownCharset, sameCharset } from './charsets.ts';
export { compareBytes } from './compare.ts';
export {
  decodeFragment,
  decodeText,
  encodeText,
  UTF8,
  type DecodedText,
  type TextEncoding,
} from './encoding.ts';
export { createLineIndex, type LineIndex } from './lines.ts';
export { looksBinary, sniffCharset } from './sniff.ts';
export { hasUndecodedBytes, undecodedByte } from './undecoded.ts';
export { detach } from './detach.ts';
