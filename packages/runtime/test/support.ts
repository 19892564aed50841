import { pluralFormsFor } from '../../catalog/src/plural/index.ts';

export const russianRule = pluralFormsFor('ru');

/** A catalog as the `json` format has it. */
export function catalog(lang, messages, { domain = 'messages', rule = 'nplurals=2; plural=(n != 1);' } = {}) {
  return { domain, locale_data: { [domain]: { '': { domain, lang, plural_forms: rule }, ...messages } } };
}
