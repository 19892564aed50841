import path from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { BROWSER_ENTRIES, DIST, LIBRARY_ENTRIES, ROOT } from './layout.ts';

/** Bundles the entry points' declarations, so that they name no private package. */
export async function writeTypes(): Promise<void> {
  const build = await rollup({
    input: Object.fromEntries(
      Object.entries({ ...LIBRARY_ENTRIES, ...BROWSER_ENTRIES }).map(([name, file]) => [
        name,
        path.join(ROOT, file),
      ]),
    ),
    external: (id) => !id.startsWith('.') && !id.startsWith('@tsgettext/') && !path.isAbsolute(id),
    plugins: [
      dts({
        respectExternal: true,
        tsconfig: path.join(ROOT, 'tsconfig.json'),
        compilerOptions: { incremental: false, tsBuildInfoFile: undefined, preserveSymlinks: false },
      }),
    ],
  });
  await build.write({
    dir: DIST,
    format: 'es',
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'types-[hash].d.ts',
  });
}
