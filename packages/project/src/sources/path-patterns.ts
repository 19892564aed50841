import path from 'node:path';
import { relativePath } from '../files/paths.ts';
import { statOf } from '../files/read.ts';

/** A file, a folder or a glob, with paths from the project root. */
export interface PathPattern {
  /** The file or folder that every match lies in. */
  base: string;
  /** Whether a path is a match or lies below one. */
  covers: (file: string) => boolean;
}

/** Reads an entry of `include` or `exclude`. A path that exists is never a glob, so `pages/[id]` means itself. */
export async function pathPattern(root: string, written: string): Promise<PathPattern> {
  const pattern = relativePath(root, path.resolve(root, written));
  if (!/[*?[{]/.test(pattern) || statOf(path.resolve(root, pattern))) {
    const covers = (file: string): boolean =>
      pattern === '' ? !file.startsWith('../') : file === pattern || file.startsWith(`${pattern}/`);
    return { base: pattern || '.', covers };
  }
  const { default: picomatch } = await import('picomatch');
  // As in .gitignore, a glob without a slash matches at any depth.
  const glob = pattern.includes('/') ? pattern : `**/${pattern}`;
  return { base: picomatch.scan(glob).base || '.', covers: picomatch([glob, `${glob}/**`], { dot: true }) };
}
