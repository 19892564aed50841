import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { filesBelow, unpack } from '../corpus.ts';

/** Runs a GNU tool and returns its output. Its warnings are not shown. */
export function gnu(tool: string, args: string[], input?: Uint8Array): Buffer {
  return execFileSync(tool, args, { input, stdio: 'pipe', maxBuffer: 1 << 28 });
}

/** Each of WordPress's MO files, and the PO file that msgunfmt makes of it. */
export function* wordpressCatalogs(): Generator<{ name: string; mo: Buffer; po: Buffer }> {
  const folder = unpack('wordpress-l10n');
  for (const file of filesBelow(folder, /\.mo$/)) {
    const mo = fs.readFileSync(path.join(folder, file));
    yield { name: path.basename(file), mo, po: gnu('msgunfmt', ['--force-po', '-'], mo) };
  }
}
