/** The first word of an MO file. The order of its bytes is the order of every other word's. */
export const MAGIC = 0x950412de;

/** The offsets of the words in an MO file's header. */
export const HEADER = {
  revision: 4,
  count: 8,
  originals: 12,
  translations: 16,
  hashSize: 20,
  hashTable: 24,
  // From revision 0.1 on: C format strings with parts that depend on the system, such as <PRIu64>.
  segmentCount: 28,
  segments: 32,
  systemCount: 36,
  systemOriginals: 40,
  systemTranslations: 44,
} as const;

/** The size of a revision 0 header. */
export const HEADER_SIZE = 28;
export const WORD_SIZE = 4;
/** A row of a string table holds a length and an offset. */
export const ROW_SIZE = 2 * WORD_SIZE;
