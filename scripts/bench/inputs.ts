/** The parts of Debian's WordPress that the benchmark works on. */
import fs from 'node:fs';
import path from 'node:path';
import { gnu, gnuTemplate, WORDPRESS_KEYWORDS } from '../agreement/catalogs.ts';
import { filesBelow, unpack } from '../corpus.ts';

export type Files = (readonly [file: string, content: Buffer | string])[];

export const KEYWORDS = WORDPRESS_KEYWORDS.split(' ');

export function sources(pattern: RegExp): Files {
  const folder = unpack('wordpress');
  return filesBelow(folder, pattern).map((file) => [file, fs.readFileSync(path.join(folder, file))]);
}

export function template(): Buffer {
  return gnuTemplate('wordpress', WORDPRESS_KEYWORDS);
}

/** WordPress's main catalogs by locale, the largest first. They are stale: the template also has the admin's strings. */
export function catalogs(wanted: (locale: string, rank: number) => boolean): Map<string, Buffer> {
  const folder = unpack('wordpress-l10n');
  const files = filesBelow(folder, /^[a-z]{2,3}(?:_\w+)?\.mo$/)
    .map((file) => path.join(folder, file))
    .sort((a, b) => fs.statSync(b).size - fs.statSync(a).size)
    .filter((file, rank) => wanted(path.basename(file, '.mo'), rank));
  return new Map(files.map((file) => [path.basename(file, '.mo'), gnu('msgunfmt', [file])]));
}

export function configFile(config: object): Files[number] {
  return ['tsgettext.config.json', JSON.stringify(config)];
}

/** Catalogs as `<locale>.po` beside their template, compiled to MO only, as GNU's tools would. */
export function flatProject(
  pot: Buffer | string,
  byLocale: Iterable<readonly [string, Buffer | string]>,
): Files {
  const config = configFile({ localeDir: '.', catalogs: '{locale}.po', outputs: [{ format: 'mo' }] });
  return [
    config,
    ['messages.pot', pot],
    ...[...byLocale].map(([locale, po]) => [`${locale}.po`, po] as const),
  ];
}

/** How many files there are, and their size. */
export function describe(files: Files, kind: string): string {
  const bytes = files.reduce((sum, [, content]) => sum + content.length, 0);
  return `${files.length} ${kind} files, ${Math.round(bytes / 1e6)} MB`;
}
