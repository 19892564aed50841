import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { run } from './programs.ts';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const bin = path.join(repository, 'dist/tsgettext.cjs');

const created: string[] = [];
afterAll(() => {
  for (const dir of created) fs.rmSync(dir, { recursive: true, force: true });
});

/** A temporary folder with the given files, removed after the test file. Objects are written as JSON. */
export function folder(files: Record<string, string | Uint8Array | object> = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tsgettext-')));
  created.push(dir);
  const at = (name: string) => path.join(dir, name);
  const self = {
    dir,
    at,
    exists: (name: string) => fs.existsSync(at(name)),
    bytes: (name: string) => fs.readFileSync(at(name)),
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
    json: (name: string) => JSON.parse(self.read(name)),
    write(name: string, content: string | Uint8Array | object) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      const literal = typeof content === 'string' || ArrayBuffer.isView(content);
      fs.writeFileSync(at(name), literal ? (content as string) : `${JSON.stringify(content, null, 4)}\n`);
    },
    /** Runs any program in the folder. */
    exec: (command: string, ...args: string[]) => run(command, args, { cwd: dir }),
    /** Runs the built command line in the folder. */
    run: (...args: string[]) => self.exec(process.execPath, bin, ...args),
    /** Runs the built command line, and throws unless it succeeds. */
    ok(...args: string[]) {
      const result = self.run(...args);
      if (result.code !== 0)
        throw new Error(`tsgettext ${args.join(' ')}: exit ${result.code}\n${result.err}`);
      return result;
    },
  };
  for (const [name, content] of Object.entries(files)) self.write(name, content);
  return self;
}
