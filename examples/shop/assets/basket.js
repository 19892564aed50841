import { readFileSync } from 'node:fs';
import { createTranslator } from 'tsgettext/runtime';

for (const locale of ['de', 'pl']) {
  // In a browser, this would be a fetch.
  const catalog = JSON.parse(readFileSync(new URL(`../public/i18n/${locale}.json`, import.meta.url), 'utf8'));
  const { gettext, ngettext, pgettext } = createTranslator({
    locale,
    catalogs: [catalog],
    domain: 'browser',
  });

  const title = gettext('Your basket');
  // translators: %d is the number of pears in the basket.
  const content = ngettext('%d pear', '%d pears', 5, 5);
  const button = pgettext('button', 'Order');
  console.log(`${locale}: ${title}: ${content} [${button}]`);
}
