import { Buffer } from 'node:buffer';
import { HEADER, HEADER_SIZE, MAGIC, ROW_SIZE, WORD_SIZE } from './layout.ts';

/** A message of an MO file, not yet decoded. NULs separate the plural forms. */
export interface RawEntry {
  original: Buffer;
  translation: Buffer;
  /** Whether it is a C format string with a part that depends on the system. */
  systemDependent: boolean;
}

/** Why a file cannot be read. */
export class MoFormatError extends Error {}

/** Strings may overlap, but together they may be at most this many times the size of their file. */
const MAX_EXPANSION = 64;
const LAST_SEGMENT = 0xffffffff;
const DAMAGED = 'the MO file is truncated or damaged';

/** Reads words and strings, and refuses any that lie outside the file. */
class MoFile {
  private readonly bytes: Buffer;
  private readonly littleEndian: boolean;
  private budget: number;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.budget = bytes.length * MAX_EXPANSION;
    this.littleEndian = bytes.length >= WORD_SIZE && bytes.readUInt32LE() === MAGIC;
    if (bytes.length < WORD_SIZE || this.word(0) !== MAGIC) throw new MoFormatError('this is not an MO file');
    this.require(0, HEADER_SIZE);
  }

  require(offset: number, length: number): void {
    if (offset + length > this.bytes.length) throw new MoFormatError(DAMAGED);
  }

  word(offset: number): number {
    this.require(offset, WORD_SIZE);
    return this.littleEndian ? this.bytes.readUInt32LE(offset) : this.bytes.readUInt32BE(offset);
  }

  /** The string that a row of the table, whose offset is in a header field, points to. */
  string(table: number, row: number): Buffer {
    const at = this.word(table) + row * ROW_SIZE;
    return this.terminated(this.slice(this.word(at + WORD_SIZE), this.word(at) + 1));
  }

  /** A string made of fixed pieces with the names of system-dependent segments between them. */
  systemString(table: number, row: number): Buffer {
    let at = this.word(this.word(table) + row * WORD_SIZE);
    let offset = this.word(at);
    const pieces: Buffer[] = [];
    for (at += WORD_SIZE; ; at += ROW_SIZE) {
      pieces.push(this.slice(offset, this.word(at)));
      offset += this.word(at);
      const segment = this.word(at + WORD_SIZE);
      if (segment === LAST_SEGMENT) return this.terminated(Buffer.concat(pieces));
      pieces.push(this.segment(segment));
    }
  }

  /** A segment as it is written in a PO file: the flag `I`, or a macro such as `<PRIu64>`. */
  private segment(index: number): Buffer {
    if (index >= this.word(HEADER.segmentCount)) throw new MoFormatError(DAMAGED);
    const at = this.word(HEADER.segments) + index * ROW_SIZE;
    const name = this.terminated(this.slice(this.word(at + WORD_SIZE), this.word(at)));
    return name.length === 1 ? name : Buffer.from(`<${name.toString('latin1')}>`, 'latin1');
  }

  private slice(offset: number, length: number): Buffer {
    this.require(offset, length);
    this.budget -= length + ROW_SIZE;
    if (this.budget < 0)
      throw new MoFormatError(`the strings add up to over ${MAX_EXPANSION} times the file's size`);
    return this.bytes.subarray(offset, offset + length);
  }

  private terminated(bytes: Buffer): Buffer {
    if (bytes.at(-1) !== 0) throw new MoFormatError(DAMAGED);
    return bytes.subarray(0, -1);
  }
}

/** The entries of an MO file, in its order. Throws `MoFormatError` unless the whole file is sound. */
export function readEntries(bytes: Uint8Array): RawEntry[] {
  const file = new MoFile(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const revision = file.word(HEADER.revision);
  const [major, minor] = [revision >>> 16, revision & 0xffff];
  if (major > 1) throw new MoFormatError(`revision ${major}.${minor} of the MO format is not known`);
  const slots = file.word(HEADER.hashSize);
  if (slots > 0) file.require(file.word(HEADER.hashTable), slots * WORD_SIZE);

  const entries: RawEntry[] = [];
  for (let row = 0; row < file.word(HEADER.count); row++) {
    const original = file.string(HEADER.originals, row);
    entries.push({ original, translation: file.string(HEADER.translations, row), systemDependent: false });
  }
  for (let row = 0; minor > 0 && row < file.word(HEADER.systemCount); row++) {
    const original = file.systemString(HEADER.systemOriginals, row);
    entries.push({
      original,
      translation: file.systemString(HEADER.systemTranslations, row),
      systemDependent: true,
    });
  }
  return entries;
}
