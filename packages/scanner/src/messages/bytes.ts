import { decodeFragment, encodeText, hasUndecodedBytes } from '@tsgettext/catalog/text';

/** Reads the bytes that PHP's escapes spell, such as `\xC3\xA9`, as characters. Those that are none stay undecoded. */
export function decodeEscapedBytes(text: string, charset: string): string {
  const bytes = hasUndecodedBytes(text) ? encodeText(text, { charset, bom: false }) : undefined;
  return bytes ? decodeFragment(bytes, charset) : text;
}
