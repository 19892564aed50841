import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { BROWSER_ENTRIES, DIST, LIBRARY_ENTRIES, PROGRAM_ENTRIES, ROOT } from './layout.ts';

/** Stands for the build's id until the code that it is a hash of exists. */
const ID_PLACEHOLDER = 'tsgettext-build-id-placeholder';

/** Libraries in CommonJS call `require` for Node's own modules. */
const REQUIRE = "const require = process.getBuiltinModule('module').createRequire(import.meta.url);";

/** Bundles the code, with a chunk for whatever is loaded on demand. Returns the files that went in. */
export async function bundle(): Promise<string[]> {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: { ...LIBRARY_ENTRIES, ...PROGRAM_ENTRIES },
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    define: { TSGETTEXT_BUILD: JSON.stringify({ version: manifest.version, id: ID_PLACEHOLDER }) },
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const id = outputFiles
    .reduce((hash, { contents }) => hash.update(contents), createHash('sha1'))
    .digest('hex');
  fs.mkdirSync(DIST, { recursive: true });
  for (const { path: file, text } of outputFiles) {
    const code = text.includes('var __require =') ? `${REQUIRE}\n${text}` : text;
    fs.writeFileSync(file, code.replace(ID_PLACEHOLDER, id), { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  }
  return Object.keys(metafile.inputs).map((file) => path.join(ROOT, file));
}

/** Bundles the runtime, each entry point as one file that a browser can load as it is. */
export async function bundleRuntime(): Promise<void> {
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: BROWSER_ENTRIES,
    outdir: DIST,
    bundle: true,
    format: 'esm',
    target: 'es2020',
    external: ['vue'],
  });
}
