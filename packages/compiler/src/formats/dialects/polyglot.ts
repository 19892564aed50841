import type { Message } from '@tsgettext/catalog';
import { laravelPluralRule } from '@tsgettext/catalog/choice';
import type { Format } from '../format.ts';
import { jsonFile, type JsonObject } from '../json-file.ts';
import { messagesWithOwnKeys } from '../keys.ts';
import { fitPlural, pluralReader, reportMisfits, textsByIndex } from '../plurals.ts';

function keyOf({ msgctxt, msgid, msgidPlural }: Message): string {
  return [msgctxt || undefined, msgid, msgidPlural].filter((part) => part !== undefined).join('|');
}

/** The JSON of codewiser/polyglot. Its client chooses a plural form by Laravel's table, so that gives their order. */
export const polyglot: Format = (compilation) => {
  const rule = laravelPluralRule(compilation.locale);
  const pluralOf = pluralReader(compilation);
  const root: JsonObject = new Map();
  for (const message of messagesWithOwnKeys(compilation, (each) => [keyOf(each)])) {
    const plural = message.msgidPlural === undefined ? undefined : pluralOf(message);
    if (!plural) {
      root.set(keyOf(message), message.msgstr[0] ?? '');
      continue;
    }
    const fitted = fitPlural(plural, (n) => rule.index(n));
    reportMisfits(compilation, message, fitted.misfits, 'Laravel');
    root.set(keyOf(message), textsByIndex(fitted, plural, rule.nplurals));
  }
  return [jsonFile(root, compilation.options.pretty)];
};
