import type { Message } from '@tsgettext/catalog';
import { laravelPluralRule, parseChoice } from '@tsgettext/catalog/choice';
import { reportMessage, type Compilation, type Format } from '../format.ts';
import { jsonFile, type JsonObject } from '../json-file.ts';
import { messagesWithOwnKeys } from '../keys.ts';
import { fitPlural, pluralReader, reportMisfits, textsByIndex, type Plural } from '../plurals.ts';

/** A number below this can be an exception to a rule. A misfit above it recurs in every hundred. */
const exceptionLimit = 100;

/** `trans_choice` looks up its whole argument, with the `|` in it. */
function keyOf({ msgid, msgidPlural = msgid }: Message): string {
  return msgidPlural === msgid ? msgid : `${msgid}|${msgidPlural}`;
}

/** The forms in Laravel's order, then a segment such as `{0} …` for each number on which its rule disagrees. */
function choiceString(compilation: Compilation, message: Message, plural: Plural): string | undefined {
  if (plural.texts.some((text) => text.includes('|') || parseChoice(text)[0]?.condition)) {
    reportMessage(
      compilation,
      message,
      'is left out: Laravel cannot escape a "|" in a plural form, or a "[1]" at its start',
    );
    return undefined;
  }
  const rule = laravelPluralRule(compilation.locale);
  const fitted = fitPlural(plural, (n) => rule.index(n));
  const recurs = [...fitted.misfits.keys()].some((n) => n >= exceptionLimit);
  if (recurs) reportMisfits(compilation, message, fitted.misfits, 'Laravel');
  const exceptions = recurs ? [] : Array.from(fitted.misfits, ([n, text]) => `{${n}} ${text}`);
  return [...textsByIndex(fitted, plural, rule.nplurals), ...exceptions].join('|');
}

/** The `lang/<locale>.json` that `__()` and `trans_choice()` read. It has no contexts. */
export const laravel: Format = (compilation) => {
  const pluralOf = pluralReader(compilation);
  const root: JsonObject = new Map();
  for (const message of messagesWithOwnKeys(compilation, (each) => [keyOf(each)])) {
    const plural = message.msgidPlural === undefined ? undefined : pluralOf(message);
    const text = plural ? choiceString(compilation, message, plural) : message.msgstr[0];
    if (text === undefined) continue;
    const key = keyOf(message);
    if (text === '0')
      reportMessage(compilation, message, 'will stay untranslated: Laravel takes "0" for no translation');
    if (/^(?:0|-?[1-9]\d*)$/.test(key)) {
      reportMessage(
        compilation,
        message,
        'will not be found: Laravel renumbers the integer keys of a JSON file',
      );
    }
    root.set(key, text);
  }
  return [jsonFile(root, compilation.options.pretty ?? true)];
};
