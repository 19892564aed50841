import { formatPo, parsePo } from '@tsgettext/catalog/po';
import { gnu, wordpressCatalogs } from './catalogs.ts';
import type { Agreement } from './report.ts';

/** The lines of each keyword and its string. */
function stringsOf(po: string): string[] {
  return po.match(/^msg[^\n]*\n(?:"[^\n]*\n)*/gm) ?? [];
}

/** Writes WordPress's catalogs anew, and compares the lines of every string with msgcat's. */
export function wrappingAgreement(): Agreement {
  const differences: string[] = [];
  let total = 0;
  for (const { name, po } of wordpressCatalogs()) {
    const ours = stringsOf(formatPo(parsePo(po).catalog, { keepLayout: false }));
    for (const [index, theirs] of stringsOf(gnu('msgcat', ['-'], po).toString()).entries()) {
      if (ours[index] !== theirs)
        differences.push(`${name}: msgcat has\n${theirs}  and we have\n${ours[index] ?? ''}`);
      total++;
    }
  }
  return {
    title: 'Strings wrapped as msgcat wraps them',
    agreed: total - differences.length,
    total,
    differences,
  };
}
