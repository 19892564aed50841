import { createHash } from 'node:crypto';
import { scanSource, type FileScan, type ScanOptions } from '@tsgettext/scanner';
import { readFile } from '../files/read.ts';

export interface ScanJob {
  root: string;
  options: ScanOptions;
  /** Whether to hash each file's content, for the cache. */
  hashed: boolean;
}

/** Scans one file. There is no `scan` in the result if the file still has the hash that the cache knows. */
export async function scanFile(
  { root, options, hashed }: ScanJob,
  { file, knownHash }: { file: string; knownHash?: string },
): Promise<{ hash?: string; scan?: FileScan }> {
  const { bytes, problem } = readFile(root, file);
  if (!bytes) return { scan: { file, occurrences: [], computed: [], problems: [problem], incomplete: true } };
  const hash = hashed ? createHash('sha1').update(bytes).digest('base64') : undefined;
  if (hash !== undefined && hash === knownHash) return { hash };
  return { hash, scan: await scanSource(bytes, { ...options, file }) };
}
