/** How many times over a file may be read in vain, in search of closers that are missing. */
const MAX_WASTED_PASSES = 16;

/** Small files get at least this many characters, so that they are always read to the end. */
const MIN_WASTED_CHARACTERS = 1_000_000;

/**
 * After an unclosed tag or quote, a reader steps back to just behind the opener, so that one mistake costs one
 * construct. Thousands of them would make that quadratic, so the steps back are counted.
 */
export class RetryBudget {
  #left: number;

  constructor(text: string) {
    this.#left = Math.max(MAX_WASTED_PASSES * text.length, MIN_WASTED_CHARACTERS);
  }

  get isSpent(): boolean {
    return this.#left < 0;
  }

  /** Counts characters that were read in vain. */
  spend(characters: number): void {
    this.#left -= characters;
  }
}
