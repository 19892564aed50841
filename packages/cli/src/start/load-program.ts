import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';

type Program = typeof import('./program.ts');

/** The bytecode that the build saved. It only fits the engine that made it; any other compiles the script itself. */
export const BYTECODE_FILE = `program-${process.arch}-v8-${process.versions.v8}.bin`;

/**
 * Compiles and runs the bundled program in `folder`. Loading it as modules would take longer than most commands do,
 * and Node 20 has no cache of its own for compiled code.
 */
export function loadProgram(folder: URL): { program: Program; script: vm.Script } {
  const [file, bytecode] = [new URL('program.js', folder), new URL(BYTECODE_FILE, folder)];
  const script = new vm.Script(fs.readFileSync(file).toString(), {
    filename: fileURLToPath(file),
    cachedData: fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined,
  });
  const start = script.runInThisContext() as (require: NodeJS.Require, moduleUrl: string) => Program;
  return { program: start(createRequire(file), file.href), script };
}
