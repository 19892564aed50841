import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BYTECODE_FILE, loadProgram } from '../../packages/cli/src/start/load-program.ts';
import { DIST, ROOT } from './layout.ts';

/** V8 compiles a function when it is first called, so these runs choose the functions that are saved. */
const RUNS = [
  'sync --locale de,fr',
  'extract --preset wordpress -o all.pot',
  'merge',
  'check',
  'xgettext app/receipt.php -o more.pot',
  'msgmerge locales/de/LC_MESSAGES/browser.po more.pot -o more.po -q',
  'msgfmt more.po',
];

/** Runs the program on a copy of the shop example, and saves the bytecode that this needed. */
export async function saveBytecode(): Promise<void> {
  const { program, script } = loadProgram(pathToFileURL(`${DIST}/`));
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'tsgettext-build-'));
  try {
    fs.cpSync(path.join(ROOT, 'examples/shop'), copy, { recursive: true });
    process.chdir(copy);
    for (const line of RUNS) {
      const args = line.split(' ');
      const code = await program.runCommand(/^(?:x|msg)/.test(line) ? args : [...args, '--quiet']);
      if (code !== 0) throw new Error(`"tsgettext ${line}" failed on the example`);
    }
  } finally {
    process.chdir(ROOT);
    fs.rmSync(copy, { recursive: true });
  }
  fs.writeFileSync(path.join(DIST, BYTECODE_FILE), script.createCachedData());
}
