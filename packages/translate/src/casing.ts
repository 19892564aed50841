import { toLanguageTag } from '@tsgettext/catalog/locale';

const WORD = /\p{L}[\p{L}\p{M}'’]*/gu;

const startsUpper = (text: string): boolean => /^\P{L}*\p{Lu}/u.test(text);
const isAllUpper = (text: string): boolean => !/\p{Ll}/u.test(text) && capitalsIn(text) > 1;

function isTitle(text: string): boolean {
  const words = text.match(WORD) ?? [];
  return words.length > 1 && words.every(startsUpper);
}

/** How many capital letters a text has. */
export function capitalsIn(text: string): number {
  return text.match(/\p{Lu}/gu)?.length ?? 0;
}

/** Makes the first letter of `text` a capital, by the rules of `locale`. */
export function capitalize(text: string, locale: string): string {
  return text.replace(/\p{L}/u, (letter) => letter.toLocaleUpperCase(toLanguageTag(locale)));
}

/**
 * Turns the translation of `sent` into that of `own`, which is the same text with as many capitals or more. Capitals
 * are only added: those that the language itself asks for, as German does for nouns, stay.
 */
export function recase(translation: string, sent: string, own: string, locale: string): string {
  if (own === sent) return translation;
  if (isAllUpper(own)) return translation.toLocaleUpperCase(toLanguageTag(locale));
  // A word that came through untranslated is a name, and is spelt as this text spells it.
  const ownWords = own.match(WORD) ?? [];
  const spellings = new Map((sent.match(WORD) ?? []).map((word, index) => [word, ownWords[index]]));
  const everyWord = isTitle(own) && !isTitle(sent);
  const text = translation.replace(
    WORD,
    (word) => spellings.get(word) ?? (everyWord ? capitalize(word, locale) : word),
  );
  return startsUpper(own) && !startsUpper(sent) ? capitalize(text, locale) : text;
}
