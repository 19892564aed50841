/** Unpacks Debian's WordPress and phpMyAdmin into `.corpus/`, as real input for the benchmark and agreement. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const corpus = fileURLToPath(new URL('../.corpus', import.meta.url));

/** Downloads and unpacks a Debian package unless that was done before, and returns the folder of its files. */
export function unpack(name: string): string {
  const target = path.join(corpus, name);
  if (fs.existsSync(target)) return target;
  const download = `${target}.download`;
  fs.rmSync(download, { recursive: true, force: true });
  fs.mkdirSync(download, { recursive: true });
  execFileSync('apt-get', ['download', '-qq', name], { cwd: download, stdio: 'inherit' });
  execFileSync('dpkg-deb', ['--extract', ...fs.readdirSync(download), 'files'], { cwd: download });
  fs.renameSync(path.join(download, 'files'), target);
  fs.rmSync(download, { recursive: true });
  return target;
}

/** The regular files below a folder whose names match, relative to it and sorted. Links are left out. */
export function filesBelow(folder: string, pattern: RegExp): string[] {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .sort();
}
