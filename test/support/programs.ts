import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from '@jest/globals';

/** Finds a program on the PATH, or checks that an absolute path exists. */
export function findProgram(name: string) {
  if (path.isAbsolute(name)) return existsSync(name) ? name : undefined;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

/**
 * A group of tests that needs outside programs or files. Where one is missing the group is skipped and says so;
 * in CI it fails.
 */
export function describeWith(needs: string[], title: string, body: () => void) {
  const missing = needs.filter((name) => !findProgram(name)).join(', ');
  if (!missing) {
    describe(title, body);
  } else if (process.env.TSGETTEXT_REQUIRE_PROGRAMS) {
    test(title, () => {
      throw new Error(`required but not installed: ${missing}`);
    });
  } else {
    process.stderr.write(`skipped "${title}": needs ${missing}\n`);
    describe.skip(`${title} (needs ${missing})`, body);
  }
}

/** Runs a program to its end. `bytes` is its standard output before decoding. */
export function run(
  command: string,
  args: string[],
  options: {
    cwd?: string;
    timeout?: number;
    input?: string | Uint8Array;
    env?: Record<string, string | undefined>;
  } = {},
) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', NODE_EXTRA_CA_CERTS: undefined, ...options.env };
  const result = spawnSync(command, args, { timeout: 300_000, ...options, env, maxBuffer: 1 << 28 });
  if (result.error) throw result.error;
  return {
    code: result.status,
    out: result.stdout.toString(),
    err: result.stderr.toString(),
    bytes: result.stdout,
  };
}
