import { createHash } from 'node:crypto';
import type { FileScan, ScanOptions } from '@tsgettext/scanner';
import { readFile } from '../files/read.ts';
import { writeFiles } from '../files/write.ts';
import { build } from '../version.ts';

const FOLDER = 'node_modules/.cache/tsgettext';
const FILE = `${FOLDER}/scans`;

/** Scans by file, each with the hash of the content that it was made from. */
export type ScanCache = Map<string, { hash: string; scan: FileScan }>;

/** The file starts with this seal, so a damaged one, another version's and another config's all fail one test. */
function seal(options: ScanOptions, body: Uint8Array): string {
  return createHash('sha1')
    .update(JSON.stringify([build, options]))
    .update(body)
    .digest('hex');
}

/** The scans that were saved with these options by this build; none if there is any doubt. */
export function loadCache(root: string, options: ScanOptions): ScanCache {
  const { bytes } = readFile(root, FILE);
  if (!bytes) return new Map();
  const end = bytes.indexOf('\n');
  const body = bytes.subarray(end + 1);
  if (bytes.toString('latin1', 0, end) !== seal(options, body)) return new Map();
  return new Map(JSON.parse(body.toString()) as ScanCache);
}

/** Saves the cache. A failure is not reported: the next run is only slower. */
export async function saveCache(root: string, options: ScanOptions, cache: ScanCache): Promise<void> {
  const body = Buffer.from(JSON.stringify([...cache]));
  await writeFiles(root, [
    // A PHP project may have no node_modules of its own, and so nothing that tells git to ignore it.
    { file: `${FOLDER}/.gitignore`, bytes: Buffer.from('*\n') },
    { file: FILE, bytes: Buffer.concat([Buffer.from(`${seal(options, body)}\n`), body]) },
  ]);
}
