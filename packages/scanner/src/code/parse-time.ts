/** Valid code takes under 1 ms for a thousand characters. */
const SPARE_MS = 2000;
const MS_PER_CHARACTER = 0.01;

/** Shorter stretches of work are not counted, since asking for the processor time takes some itself. */
const LAP_MS = 10;

function processorMs(): number {
  return process.cpuUsage().user / 1000;
}

/**
 * The time that the parser may take for a file, with all its fragments. Errors inside many open brackets cost time
 * that shows in no count of steps, and the parser does not always tell that it has met one.
 */
export class ParseTime {
  private leftMs: number;

  constructor(text: string) {
    this.leftMs = SPARE_MS + MS_PER_CHARACTER * text.length;
  }

  /** Starts to time one parse. The function that it returns tells whether the parse has to stop. */
  start(): () => boolean {
    let clock = performance.now();
    let processor = processorMs();
    return () => {
      const now = performance.now();
      if (now - clock < LAP_MS) return false;
      const used = processorMs();
      // The clock also runs while other programs do, and the processor time while our other threads do.
      this.leftMs -= Math.min(now - clock, used - processor);
      clock = now;
      processor = used;
      return this.leftMs < 0;
    };
  }
}
