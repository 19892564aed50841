import { Buffer } from 'node:buffer';
import { declareCharset, declaredCharset, messageKey, type Message } from '@tsgettext/catalog';
import { encodeText, isAsciiCompatible, sameCharset } from '@tsgettext/catalog/text';
import { buildHashTable } from './hash.ts';
import { HEADER, HEADER_SIZE, MAGIC, ROW_SIZE, WORD_SIZE } from './layout.ts';

export interface MoOptions {
  /** Little by default. */
  endianness?: 'little' | 'big';
  /** Whether the file has a hash table, as it does by default. */
  hash?: boolean;
  /** The charset of the strings. UTF-8 is the default, and is also used if this one cannot hold them. */
  charset?: string;
  /** Every string starts at a multiple of this. The default is 1. */
  alignment?: number;
}

/** A message as bytes, in strings that have a character for each byte and so sort in byte order. */
interface Entry {
  key: string;
  original: string;
  translation: string;
}

/** A NUL ends a string for gettext, so what follows it would be taken for another plural form. */
function upToNul(text: string): string {
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}

/** The header without its creation date, which would change the file when no translation has changed. */
function headerFor(header: Message, charset: string): Message {
  const msgstr = [(header.msgstr[0] ?? '').replace(/(?<=^|\n)POT-Creation-Date:[^\n]*\n?/, '')];
  const catalog = { header: { ...header, msgstr } };
  const declared = declaredCharset(catalog);
  if (declared !== undefined && !sameCharset(declared, charset)) declareCharset(catalog, charset);
  return catalog.header;
}

/** Every string of the messages, each ended by a NUL, so that all can be encoded in one call. */
function joinStrings(messages: readonly Message[]): string {
  const strings: string[] = [];
  for (const message of messages) {
    strings.push(upToNul(messageKey(message)));
    if (message.msgidPlural !== undefined) strings.push(upToNul(message.msgidPlural));
    for (let form = 0; form < formCount(message); form++) strings.push(upToNul(message.msgstr[form] ?? ''));
  }
  strings.push('');
  return strings.join('\0');
}

function formCount({ msgidPlural, msgstr }: Message): number {
  return msgidPlural === undefined ? 1 : Math.max(msgstr.length, 1);
}

/** Cuts the encoded result of `joinStrings` into entries. */
function splitEntries(messages: readonly Message[], encoded: Uint8Array): Entry[] {
  const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.length).toString('latin1');
  let start = 0;
  const take = (count: number): string => {
    const from = start;
    for (let i = 0; i < count; i++) start = bytes.indexOf('\0', start) + 1;
    return bytes.slice(from, start - 1);
  };
  return messages.map((message) => {
    const key = take(1);
    const original = message.msgidPlural === undefined ? key : `${key}\0${take(1)}`;
    return { key, original, translation: take(formCount(message)) };
  });
}

function encodeEntries(header: Message | undefined, messages: readonly Message[], charset: string): Entry[] {
  const all = header ? [headerFor(header, charset), ...messages] : messages;
  const encoded = isAsciiCompatible(charset)
    ? encodeText(joinStrings(all), { charset, bom: false })
    : undefined;
  if (encoded) return splitEntries(all, encoded);
  if (charset === 'UTF-8') throw new RangeError('A message holds half of a UTF-16 surrogate pair.');
  return encodeEntries(header, messages, 'UTF-8');
}

/**
 * Writes an MO file as msgfmt does. It holds exactly the messages given, and the header less its POT-Creation-Date;
 * a charset that the header names is corrected to the one used. Throws on a lone surrogate, which no reader gives.
 */
export function writeMo(
  header: Message | undefined,
  messages: readonly Message[],
  options: MoOptions = {},
): Uint8Array {
  const { endianness = 'little', hash = true, charset = 'UTF-8', alignment = 1 } = options;
  const entries = encodeEntries(header, messages, charset).sort((a, b) =>
    a.key < b.key ? -1 : Number(a.key > b.key),
  );
  const slots = hash ? buildHashTable(entries.map(({ key }) => key)) : new Uint32Array();
  const strings = entries
    .map(({ original }) => original)
    .concat(entries.map(({ translation }) => translation));

  const hashOffset = HEADER_SIZE + strings.length * ROW_SIZE;
  const tables = new DataView(new ArrayBuffer(hashOffset + slots.length * WORD_SIZE));
  const setWord = (offset: number, value: number): void =>
    tables.setUint32(offset, value, endianness === 'little');
  setWord(0, MAGIC);
  setWord(HEADER.count, entries.length);
  setWord(HEADER.originals, HEADER_SIZE);
  setWord(HEADER.translations, HEADER_SIZE + entries.length * ROW_SIZE);
  setWord(HEADER.hashSize, slots.length);
  setWord(HEADER.hashTable, hashOffset);
  slots.forEach((slot, index) => setWord(hashOffset + index * WORD_SIZE, slot));

  let end = tables.byteLength;
  const padded = strings.map((text, row) => {
    const padding = alignment > 1 ? (alignment - (end % alignment)) % alignment : 0;
    setWord(HEADER_SIZE + row * ROW_SIZE, text.length);
    setWord(HEADER_SIZE + row * ROW_SIZE + WORD_SIZE, end + padding);
    end += padding + text.length + 1;
    return padding === 0 ? text : '\0'.repeat(padding) + text;
  });
  const file = Buffer.alloc(end);
  file.set(new Uint8Array(tables.buffer));
  file.write(padded.join('\0'), tables.byteLength, 'latin1');
  return file;
}
