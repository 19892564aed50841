import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isFuzzy, messageKey, quote, type Catalog, type Message } from '@tsgettext/catalog';
import { FuzzyMatcher, mergeCatalogs } from '@tsgettext/catalog/merge';
import { formatPo, parsePo } from '@tsgettext/catalog/po';
import { gnu, gnuTemplate, TEN_LOCALES, WORDPRESS_KEYWORDS, wordpressCatalogs } from './catalogs.ts';
import type { Agreement } from './report.ts';

function createAgreement(title: string): Agreement {
  return { title, agreed: 0, total: 0, differences: [] };
}

function record(agreement: Agreement, difference: string | false): void {
  agreement.total++;
  if (difference) agreement.differences.push(difference);
  else agreement.agreed++;
}

/** The key of the message that a fuzzy translation was taken from. */
function choiceOf(message: Message | undefined): string {
  return message?.previous && isFuzzy(message) ? messageKey(message.previous) : '';
}

function compareChoices(
  agreement: Agreement,
  name: string,
  keys: string[],
  ours: Catalog,
  theirs: Catalog,
): void {
  for (const key of keys) {
    const [our = '', their = ''] = [ours, theirs].map(({ messages }) => choiceOf(messages.get(key)));
    record(
      agreement,
      our !== their && `${name}: for ${quote(key)} msgmerge takes ${quote(their)}, we ${quote(our)}`,
    );
  }
}

/** Merges ten stale WordPress catalogs with a fresh template, and compares each choice and byte with msgmerge's. */
export function fuzzyAgreement(): Agreement[] {
  const choices = createAgreement('Fuzzy look-ups with the choice of msgmerge');
  const files = createAgreement('Merged catalogs with the bytes of msgmerge');
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tsgettext-'));
  try {
    const templateFile = path.join(scratch, 'messages.pot');
    fs.writeFileSync(templateFile, gnuTemplate('wordpress', WORDPRESS_KEYWORDS));
    const template = parsePo(fs.readFileSync(templateFile)).catalog;
    const matcher = new FuzzyMatcher();
    for (const { name, po } of wordpressCatalogs()) {
      if (!TEN_LOCALES.includes(path.basename(name, '.mo'))) continue;
      const definitions = parsePo(po).catalog;
      const ours = mergeCatalogs(definitions, template, { gnu: true, previous: true, matcher }).catalog;
      const theirs = gnu('msgmerge', ['--quiet', '--previous', '-', templateFile], po).toString();
      const lookedUp = [...template.messages.keys()].filter((key) => !definitions.messages.has(key));
      compareChoices(choices, name, lookedUp, ours, parsePo(theirs).catalog);
      record(files, formatPo(ours, { keepLayout: false }) !== theirs && `${name} differs`);
    }
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
  return [choices, files];
}
