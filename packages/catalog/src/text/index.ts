export { isKnownCharset, sameCharset } from './charsets.ts';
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
export { looksBinary } from './sniff.ts';
export { hasUndecodedBytes } from './undecoded.ts';
