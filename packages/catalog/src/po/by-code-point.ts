const PLANE_SIZE = 0x10000;

/** Remembers what a function gives for each code point of the first plane. Its results must be from 0 to 254. */
export function cacheByCodePoint(compute: (codePoint: number) => number): (codePoint: number) => number {
  // A slot holds the result plus one, so that 0 means not yet known.
  const slots = new Uint8Array(PLANE_SIZE);
  return (codePoint) =>
    codePoint < PLANE_SIZE ? (slots[codePoint] ||= compute(codePoint) + 1) - 1 : compute(codePoint);
}
