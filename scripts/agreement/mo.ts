import { activeMessages } from '@tsgettext/catalog';
import { encodePo, parsePo } from '@tsgettext/catalog/po';
import { readMo, writeMo } from '@tsgettext/compiler/mo';
import { gnu, wordpressCatalogs } from './catalogs.ts';
import type { Agreement } from './report.ts';

function difference(mo: Buffer, po: Buffer): string | undefined {
  const { catalog } = parsePo(po);
  const translated = activeMessages(catalog).filter(({ msgstr }) => msgstr[0]);
  if (!gnu('msgfmt', ['-', '-o', '-'], po).equals(writeMo(catalog.header, translated))) return 'msgfmt';
  return po.equals(encodePo(readMo(mo).catalog, { keepLayout: false }).bytes) ? undefined : 'msgunfmt';
}

/** Compiles and decompiles WordPress's catalogs, and compares the bytes with msgfmt's and msgunfmt's. */
export function moAgreement(): Agreement {
  const differences: string[] = [];
  let total = 0;
  for (const { name, mo, po } of wordpressCatalogs()) {
    const tool = difference(mo, po);
    if (tool) differences.push(`${name} differs from the output of ${tool}`);
    total++;
  }
  return {
    title: 'Catalogs with the bytes of msgfmt and msgunfmt',
    agreed: total - differences.length,
    total,
    differences,
  };
}
