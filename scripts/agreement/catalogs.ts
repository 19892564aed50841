import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { filesBelow, unpack } from '../corpus.ts';

/** Runs a GNU tool and returns its output. Its warnings are not shown. */
export function gnu(tool: string, args: string[], input?: Uint8Array): Buffer {
  return execFileSync(tool, args, { input, stdio: 'pipe', maxBuffer: 1 << 28 });
}

/** WordPress's translation functions, as xgettext's keywords. */
export const WORDPRESS_KEYWORDS =
  '__ _e _x:1,2c _ex:1,2c _n:1,2 _nx:1,2,4c _n_noop:1,2 _nx_noop:1,2,3c ' +
  'esc_attr__ esc_attr_e esc_attr_x:1,2c esc_html__ esc_html_e esc_html_x:1,2c';

/** Catalogs of several scripts and plural rules. */
export const TEN_LOCALES = ['ar', 'de_DE', 'es_ES', 'fr_FR', 'ja', 'pl_PL', 'pt_BR', 'ru_RU', 'th', 'zh_CN'];

/** The template that xgettext makes of the PHP files of a Debian package. */
export function gnuTemplate(name: string, keywords: string): Buffer {
  const folder = unpack(name);
  const files = Buffer.from(filesBelow(folder, /\.php$/).join('\n'));
  const flags = ['--from-code=UTF-8', '--add-comments=translators:', '-D', folder, '-f', '-', '-o', '-'];
  return gnu('xgettext', [...flags, ...keywords.split(' ').map((word) => `--keyword=${word}`)], files);
}

/** Each of WordPress's MO files, and the PO file that msgunfmt makes of it. */
export function* wordpressCatalogs(): Generator<{ name: string; mo: Buffer; po: Buffer }> {
  const folder = unpack('wordpress-l10n');
  for (const file of filesBelow(folder, /\.mo$/)) {
    const mo = fs.readFileSync(path.join(folder, file));
    yield { name: path.basename(file), mo, po: gnu('msgunfmt', ['--force-po', '-'], mo) };
  }
}
