import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** One side of a race: a whole process. */
export interface Runner {
  cwd: string;
  command: string[];
  /** Puts the files in their starting state. It is not timed. */
  prepare?: () => void;
}

export interface Measure {
  seconds: number;
  /** The peak resident memory of the largest process. In-process work has none. */
  megabytes?: number;
}

/** A line of the report. */
export interface Row {
  work: string;
  ours: Measure;
  peerName: string;
  peer: Measure;
  /** The most that our time may be, as a multiple of the peer's. */
  target?: number;
}

export const TSGETTEXT = [
  process.execPath,
  fileURLToPath(new URL('../../dist/tsgettext.cjs', import.meta.url)),
];

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tsgettext-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files, removed when the benchmark ends. */
export function workspace(files: Iterable<readonly [string, string | Uint8Array]> = []): string {
  const folder = fs.mkdtempSync(path.join(scratch, 'work-'));
  writeAll(folder, files);
  return folder;
}

export function writeAll(folder: string, files: Iterable<readonly [string, string | Uint8Array]>): void {
  for (const [file, content] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), content);
  }
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;
}

/** Runs a command once, under GNU time for its memory. */
export function runOnce({ cwd, command, prepare }: Runner): Required<Measure> & { stderr: string } {
  prepare?.();
  const report = path.join(scratch, 'memory');
  // Extra certificates double the time that Node takes to start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, LC_ALL: 'C.UTF-8' };
  const start = performance.now();
  const { status, stderr, error } = spawnSync('time', ['-f', '%M', '-o', report, ...command], {
    cwd,
    env,
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error ?? status !== 0)
    throw new Error(`${command.join(' ')} failed: ${error?.message ?? stderr.toString()}`);
  return { seconds, megabytes: Number(fs.readFileSync(report, 'utf8')) / 1024, stderr: stderr.toString() };
}

/** Runs both in turn, so that a busy moment hits both. Gives each one's median time and highest memory. */
export function race(rounds: number, ours: Runner, peer: Runner): { ours: Measure; peer: Measure } {
  const laps = Array.from({ length: rounds }, () => ({ ours: runOnce(ours), peer: runOnce(peer) }));
  const summary = (side: 'ours' | 'peer'): Measure => ({
    seconds: median(laps.map((lap) => lap[side].seconds)),
    megabytes: Math.max(...laps.map((lap) => lap[side].megabytes)),
  });
  return { ours: summary('ours'), peer: summary('peer') };
}
