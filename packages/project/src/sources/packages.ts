/** WordPress plugins and themes, whose headers declare the text domain of the files around them. */
import path from 'node:path';
import { quote, type Problem } from '@tsgettext/catalog';
import type { FileScan } from '@tsgettext/scanner';
import { finding } from '../check/finding.ts';

/** Finds the domain that is declared for a file: by the nearest header in its folder or above it. */
export function declaredDomains(scans: FileScan[]): (file: string) => string | undefined {
  const headers = scans.filter(({ declaredDomain }) => declaredDomain !== undefined);
  const byFolder = new Map(
    headers.toReversed().map(({ file, declaredDomain }) => [path.posix.dirname(file), declaredDomain]),
  );
  // A project's only header speaks for all of it even from one folder down, where some themes keep style.css.
  const [only] = headers.length === 1 ? headers : [];
  if (only && only.file.split('/').length <= 2) byFolder.set('.', only.declaredDomain);

  function declaredFor(file: string): string | undefined {
    const folder = path.posix.dirname(file);
    return byFolder.get(folder) ?? (folder === file ? undefined : declaredFor(folder));
  }
  return byFolder.size === 0 ? () => undefined : declaredFor;
}

/** WordPress loads a plugin's translations for its own domain only, so any other is most likely a slip. */
export function foreignDomains(
  { file, occurrences }: FileScan,
  declared: string | undefined,
  configured: ReadonlySet<string | undefined>,
): Problem[] {
  if (declared === undefined) return [];
  return occurrences.flatMap(({ line, msgid, domain, flags }) => {
    if (flags?.includes('ignore-foreign-domain')) return [];
    if (domain === undefined || domain === declared || configured.has(domain)) return [];
    const message = `${quote(msgid)} is in the domain ${quote(domain)}, but the header declares ${quote(declared)}`;
    return finding('foreign-domain', message, { file, line });
  });
}
