import type { Catalog } from './catalog.ts';
import { createMessage } from './message.ts';

type HasHeader = Pick<Catalog, 'header'>;

function headerLines(catalog: HasHeader): string[] {
  return catalog.header?.msgstr[0]?.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function isField(line: string, name: string): boolean {
  return line.slice(0, name.length + 1).toLowerCase() === `${name.toLowerCase()}:`;
}

/** The header's fields as name and value, in order. */
export function headerFields(catalog: HasHeader): [name: string, value: string][] {
  return headerLines(catalog).flatMap((line): [string, string][] => {
    const colon = line.indexOf(':');
    return colon > 0 ? [[line.slice(0, colon).trim(), line.slice(colon + 1).trim()]] : [];
  });
}

/** The value of a header field, whose name may be in any letter case. */
export function getHeader(catalog: HasHeader, name: string): string | undefined {
  return headerLines(catalog)
    .find((line) => isField(line, name))
    ?.slice(name.length + 1)
    .trim();
}

/**
 * Sets a header field in its place or at the end, or removes it if `value` is undefined. The other lines stay as
 * they are. The header entry is replaced, not changed, so catalogs that share it are not affected.
 */
export function setHeader(catalog: HasHeader, name: string, value: string | undefined): void {
  if (getHeader(catalog, name) === value) return;
  const lines = headerLines(catalog).map((line) => (line.endsWith('\n') ? line : `${line}\n`));
  const found = lines.findIndex((line) => isField(line, name));
  // A line break in the value would start another field.
  const field = value === undefined ? '' : `${name}: ${value.replace(/[\r\n]+/g, ' ')}\n`;
  lines[found < 0 ? lines.length : found] = field;
  catalog.header = createMessage({ ...catalog.header, msgid: '', msgstr: [lines.join('')] });
}

/** Writes a date as PO headers have it, in UTC so that output does not depend on the machine. */
export function formatHeaderDate(date: Date): string {
  return `${date.toISOString().slice(0, 16).replace('T', ' ')}+0000`;
}

const CHARSET = /(\bcharset\s*=\s*"?)([^\s;"]*)/i;

/** The charset that the header's Content-Type names. A template's placeholder, `CHARSET`, names none. */
export function declaredCharset(catalog: HasHeader): string | undefined {
  const charset = CHARSET.exec(getHeader(catalog, 'Content-Type') ?? '')?.[2];
  return charset === '' || charset === 'CHARSET' ? undefined : charset;
}

/** Names a charset in the header's Content-Type, which is added if it is missing. */
export function declareCharset(catalog: HasHeader, charset: string): void {
  const type = getHeader(catalog, 'Content-Type') || 'text/plain';
  const declared = CHARSET.test(type)
    ? type.replace(CHARSET, (_, name: string) => name + charset)
    : `${type.replace(/;$/, '')}; charset=${charset}`;
  setHeader(catalog, 'Content-Type', declared);
}
