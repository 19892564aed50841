/**
 * Module hooks that let Node 20 import a config: in TypeScript, in a package that is not `"type": "module"`,
 * in any Unicode encoding, and with `tsgettext` importable even where it is installed globally.
 */
import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { decodeText } from '@tsgettext/catalog/text';
import { transform } from 'sucrase';

const TYPESCRIPT = /\.m?ts$/i;

function markOf(url: string | undefined): string | null {
  return url?.startsWith('file:') ? new URL(url).searchParams.get('tsgettext') : null;
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const mark = markOf(context.parentURL);
  if (mark === null) return next(specifier, context);
  if (specifier === 'tsgettext') return next(new URL('./index.js', import.meta.url).href, context);
  if (!specifier.startsWith('.')) return next(specifier, context);
  const resolved = await Promise.resolve(next(specifier, context)).catch(() =>
    next(`${specifier.replace(/\.js$/, '')}.ts`, context),
  );
  return TYPESCRIPT.test(resolved.url) ? { url: `${resolved.url}?tsgettext=${mark}` } : resolved;
};

export const load: LoadHook = async (url, context, next) => {
  if (markOf(url) === null) return next(url, context);
  const file = fileURLToPath(url);
  const { text, problems } = decodeText(await readFile(file));
  if (problems[0]) throw new Error(`${problems[0].message} (${problems[0].line ?? 1}:1)`);
  if (/^\s*module\.exports\s*=/m.test(text)) return next(url, context);
  // Plain JavaScript goes through the parser too: its syntax errors name a line, and Node's do not.
  const { code } = transform(text, {
    transforms: TYPESCRIPT.test(file) ? ['typescript'] : [],
    disableESTransforms: true,
  });
  return { format: 'module', source: code, shortCircuit: true };
};
