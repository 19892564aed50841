import { MAX_COMPARED_BYTES, Pattern } from './similarity.ts';

/** msgmerge takes a translation only from a message that is more similar than this. */
export const FUZZY_THRESHOLD = 0.6;

/** Texts are candidates for each other if they share a run of this many characters. */
const RUN_LENGTH = 4;
/** A histogram counts bytes in 32 buckets, four to a word. */
const HISTOGRAM_WORDS = 8;
/** Counts stop here, so that one byte can hold the sum of eight. */
const MAX_BUCKET_COUNT = 31;

const encoder = new TextEncoder();

/** Every run of a text, repeats included. ASCII runs are small integers, which a Map finds fastest. */
function runsOf(text: string): (number | string)[] {
  const runs: (number | string)[] = [];
  const starts: number[] = [];
  let packed = 0;
  let asciiLength = 0;
  for (let i = 0; i < text.length;) {
    const code = text.codePointAt(i) ?? 0;
    starts.push(i);
    i += code > 0xffff ? 2 : 1;
    packed = ((packed << 7) | (code & 0x7f)) & 0xfffffff;
    asciiLength = code < 0x80 ? asciiLength + 1 : 0;
    if (asciiLength >= RUN_LENGTH) runs.push(packed);
    else if (starts.length >= RUN_LENGTH) runs.push(text.slice(starts.at(-RUN_LENGTH), i));
  }
  return runs;
}

function countBytes(bytes: Uint8Array, start: number, end: number, histograms: Int32Array, at: number): void {
  for (let i = start; i < end; i++) {
    const byte = bytes[i] ?? 0;
    const slot = at + (byte & 7);
    const shift = byte & 24;
    const word = histograms[slot] ?? 0;
    if (((word >>> shift) & 0xff) < MAX_BUCKET_COUNT) histograms[slot] = word + (1 << shift);
  }
}

/** How many of a text's bytes, at least, another text has no partner for. */
function surplus(histogram: Int32Array, others: Int32Array, at: number): number {
  let sums = 0;
  for (let i = 0; i < histogram.length; i++) {
    // Four subtractions at once: a bucket's top bit survives if its difference is not negative.
    const differences = (((histogram[i] ?? 0) | 0x80808080) - (others[(at + i) | 0] ?? 0)) | 0;
    const kept = differences & 0x80808080;
    sums = (sums + (differences & (kept - (kept >>> 7)))) | 0;
  }
  return (sums & 0xff) + ((sums >>> 8) & 0xff) + ((sums >>> 16) & 0xff) + (sums >>> 24);
}

function withRoom<T extends Uint8Array | Int32Array>(
  array: T,
  size: number,
  Type: new (size: number) => T,
): T {
  if (size <= array.length) return array;
  const larger = new Type(size * 2);
  larger.set(array);
  return larger;
}

/** Texts, numbered from 0 as they are added, among which msgmerge's candidates for a query are found and scored. */
export class TextIndex {
  size = 0;
  private bytes = new Uint8Array(0);
  /** Text `i` lies in `bytes` from `offsets[i]` to `offsets[i + 1]`. */
  private offsets = new Int32Array(1);
  private histograms = new Int32Array(0);
  private readonly textsByRun = new Map<number | string, number[]>();
  private readonly textsByLength = new Map<number, number[]>();

  private readonly pattern = new Pattern();
  private readonly histogram = new Int32Array(HISTOGRAM_WORDS);
  private candidates = new Int32Array(0);
  private candidateCount = 0;
  private ranks = new Int32Array(0);
  private queryIsShort = false;

  /** Adds a text and returns its number. */
  add(text: string): number {
    const id = this.size++;
    const start = this.offsets[id] ?? 0;
    this.bytes = withRoom(this.bytes, start + MAX_COMPARED_BYTES, Uint8Array);
    this.offsets = withRoom(this.offsets, this.size + 1, Int32Array);
    this.histograms = withRoom(this.histograms, this.size * HISTOGRAM_WORDS, Int32Array);
    const { read, written } = encoder.encodeInto(
      text,
      this.bytes.subarray(start, start + MAX_COMPARED_BYTES),
    );
    this.offsets[id + 1] = start + written;
    if (read < text.length) return id;
    countBytes(this.bytes, start, start + written, this.histograms, id * HISTOGRAM_WORDS);
    append(this.textsByLength, written, id);
    for (const run of runsOf(text)) append(this.textsByRun, run, id);
    return id;
  }

  /**
   * Starts a query, and returns its candidates among the texts from number `from` on: those that share a run with
   * it or, if it is shorter than a run, those of a similar length. The array is valid until the next query.
   */
  query(text: string, from = 0): Int32Array {
    for (let i = 0; i < this.candidateCount; i++) this.ranks[this.candidates[i] ?? 0] = 0;
    this.candidateCount = 0;
    this.candidates = withRoom(this.candidates, this.size + 1, Int32Array);
    this.ranks = withRoom(this.ranks, this.size, Int32Array);
    if (this.pattern.set(text)) {
      countBytes(this.pattern.bytes, 0, this.pattern.length, this.histogram.fill(0), 0);
      const runs = runsOf(text);
      this.queryIsShort = runs.length === 0;
      if (this.queryIsShort) this.collectByLength(from);
      for (const run of runs) this.collect(this.textsByRun.get(run), from, 1);
    }
    return this.candidates.subarray(0, this.candidateCount);
  }

  /** Whether the query's candidates were chosen by their length, for want of a run. */
  get byLength(): boolean {
    return this.queryIsShort;
  }

  /** msgmerge tries candidates of a higher rank first: those with more shared runs, or else the shorter ones. */
  rank(id: number): number {
    return this.ranks[id] ?? 0;
  }

  /** A candidate's similarity to the query. Where it is below `floor`, 0 may be returned. */
  score(id: number, floor: number): number {
    const start = this.offsets[id] ?? 0;
    const length = (this.offsets[id + 1] ?? 0) - start;
    const own = this.pattern.length;
    const needed = (floor * (own + length)) / 2 - 1e-9;
    if (length < needed || own < needed) return 0;
    if (own - surplus(this.histogram, this.histograms, id * HISTOGRAM_WORDS) < needed) return 0;
    return this.pattern.similarity(this.bytes, start, length, floor);
  }

  private collectByLength(from: number): void {
    const ratio = 2 / FUZZY_THRESHOLD - 1;
    const longest = Math.floor(this.pattern.length * ratio);
    for (let length = Math.ceil(this.pattern.length / ratio); length <= longest; length++) {
      this.collect(this.textsByLength.get(length), from, longest + 1 - length);
    }
  }

  private collect(ids: number[] | undefined, from: number, weight: number): void {
    if (!ids) return;
    const { candidates, ranks } = this;
    let count = this.candidateCount;
    for (let i = ids.length - 1; i >= 0; i--) {
      const id = ids[i] ?? 0;
      if (id < from) break;
      const rank = ranks[id] ?? 0;
      ranks[id] = rank + weight;
      // Whether a text is new here cannot be predicted, so this avoids a branch: only rank 0 moves `count` on.
      candidates[count] = id;
      count += (rank - 1) >>> 31;
    }
    this.candidateCount = count;
  }
}

function append<Key>(lists: Map<Key, number[]>, key: Key, id: number): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [id]);
  else if (list[list.length - 1] !== id) list.push(id);
}
