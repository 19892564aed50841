import fs from 'node:fs';
import { activeMessages, isFuzzy, type Catalog } from '@tsgettext/catalog';
import { parsePo } from '@tsgettext/catalog/po';

/** A file of `test/fixtures/exchange`. `pl.po` holds one of everything that is hard to carry. */
export function sample(name: string) {
  return fs.readFileSync(new URL(`../fixtures/exchange/${name}`, import.meta.url));
}

/** A PO file without its translations and fuzzy flags. Its `msgstr`s must be on one line each. */
export function blanked(po: string) {
  return po.replace(/^(msgstr\S*) .*/gm, '$1 ""').replaceAll('#, fuzzy\n', '');
}

/** What an exchange must carry of each message. */
export function translationsOf(source: Catalog | string | Uint8Array) {
  const catalog = typeof source === 'object' && 'messages' in source ? source : parsePo(source).catalog;
  return activeMessages(catalog).map((message) => {
    const { msgctxt, msgid, msgidPlural, msgstr } = message;
    return { msgctxt, msgid, msgidPlural, msgstr, fuzzy: isFuzzy(message) && msgstr.some(Boolean) };
  });
}
