import fs from 'node:fs';
import path from 'node:path';
import { DIST } from './layout.ts';

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(
    fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
  ) as Record<string, string>;
  const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file === undefined ? '' : fs.readFileSync(path.join(folder, file), 'utf8').trim();
  return [[name, version, license].join(' '), text].filter(Boolean).join('\n\n');
}

/** Writes the licences of the packages that these files come from. */
export function writeLicences(files: string[]): void {
  const folders = files.flatMap(
    (file) => /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(file) ?? [],
  );
  const notices = [...new Set(folders)].map(notice).sort();
  fs.writeFileSync(
    path.join(DIST, 'THIRD-PARTY-LICENCES.txt'),
    `${notices.join(`\n\n${'-'.repeat(79)}\n\n`)}\n`,
  );
}
