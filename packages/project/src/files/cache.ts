import { createHash } from 'node:crypto';
import { build } from '../version.ts';
import { readFile } from './read.ts';
import { writeFiles } from './write.ts';

const FOLDER = 'node_modules/.cache/tsgettext';

/** A file of the project's cache, which maps names to JSON values. */
export interface CacheFile<Value> {
  /** What this build saved under the same conditions; nothing if there is any doubt. */
  load: () => Map<string, Value>;
  /** A failure is not reported: the next run is only slower. */
  save: (entries: Map<string, Value>) => Promise<void>;
}

/** Stands for some content. */
export function hashOf(content: Uint8Array | string): string {
  return createHash('sha1').update(content).digest('base64');
}

/** `conditions` is JSON data of all that the values depend on, apart from what they record themselves. */
export function cacheFile<Value>(root: string, name: string, conditions: unknown): CacheFile<Value> {
  const file = `${FOLDER}/${name}`;
  // The file starts with this seal, so a damaged one, another version's and another config's all fail one test.
  const seal = (body: Uint8Array): string => hashOf(JSON.stringify([build, conditions, hashOf(body)]));
  return {
    load() {
      const { bytes = Buffer.alloc(0) } = readFile(root, file);
      const end = bytes.indexOf('\n');
      const body = bytes.subarray(end + 1);
      const isSealed = bytes.toString('latin1', 0, end) === seal(body);
      return new Map(isSealed ? (JSON.parse(body.toString()) as [string, Value][]) : []);
    },
    async save(entries) {
      // In ASCII, the text takes half the memory, and is decoded much sooner.
      const json = JSON.stringify([...entries]).replace(
        /[^\0-\x7f]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      const body = Buffer.from(json, 'latin1');
      await writeFiles(root, [
        // A PHP project may have no node_modules of its own, and so nothing that tells git to ignore it.
        { file: `${FOLDER}/.gitignore`, bytes: Buffer.from('*\n') },
        { file, bytes: Buffer.concat([Buffer.from(`${seal(body)}\n`), body]) },
      ]);
    },
  };
}
