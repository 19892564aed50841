import path from 'node:path';
import { quote } from '@tsgettext/catalog';
import { isKnownCharset } from '@tsgettext/catalog/text';
import { parseFlagSpec, parseKeyword, type FileScan, type ScanOptions } from '@tsgettext/scanner';
import { UsageError } from '../errors.ts';
import { statOf } from '../files/read.ts';
import type { OperationOptions } from '../project.ts';
import { runTasks } from '../workers/pool.ts';
import { loadCache, saveCache, type ScanCache } from './cache.ts';

/** About what one cold thread scans. */
const BYTES_PER_MS = 40_000;

export interface ScanFilesOptions extends OperationOptions {
  /** Whether to use the cache. A dry run only reads it. */
  cache: boolean;
  /** Whether these are all of the project's files, so that the cache may forget any other. */
  complete: boolean;
}

/** Refuses a malformed keyword or flag, and an unknown charset. */
export function checkScanOptions({ keywords = [], formatFlags = [], charset }: ScanOptions): void {
  for (const { error } of [...keywords.map(parseKeyword), ...formatFlags.map(parseFlagSpec)]) {
    if (error !== undefined) throw new UsageError(error);
  }
  if (charset !== undefined && !isKnownCharset(charset)) {
    throw new UsageError(`${quote(charset)} is not a known charset`);
  }
}

/** Scans files, from the cache where their content is unchanged. The scans are in the files' order. */
export async function scanFiles(
  root: string,
  files: string[],
  scanOptions: ScanOptions,
  options: ScanFilesOptions,
): Promise<FileScan[]> {
  const known: ScanCache | undefined = options.cache ? loadCache(root, scanOptions) : undefined;
  const items = files.map((file) => ({ file, knownHash: known?.get(file)?.hash }));
  const newBytes = items
    .filter(({ knownHash }) => knownHash === undefined)
    .reduce((sum, { file }) => sum + (statOf(path.resolve(root, file))?.size ?? 0), 0);
  const results = await runTasks('scan', { root, options: scanOptions, hashed: options.cache }, items, {
    jobs: options.jobs,
    estimatedMs: newBytes / BYTES_PER_MS,
    onProgress: (done, total) => options.onProgress?.({ label: 'Scanning', done, total }),
  });

  const kept: ScanCache = new Map(options.complete ? undefined : known);
  const scans = files.flatMap((file, index) => {
    const { hash, scan = known?.get(file)?.scan } = results[index] ?? {};
    if (scan && hash !== undefined) kept.set(file, { hash, scan });
    return scan ?? [];
  });
  const changed = kept.size !== known?.size || results.some(({ scan }) => scan);
  if (known && changed && !options.dryRun) await saveCache(root, scanOptions, kept);
  return scans;
}
