import type { Message } from '@tsgettext/catalog';
import type { Placeholder } from '@tsgettext/catalog/placeholders';

/** A field of a date format in PHP, Moment or ICU: one letter, perhaps repeated, or a day with its suffix. */
const DATE_FIELD = /^(?:([a-zA-Z])\1{0,3}|Do|jS)$/;

/** `F j, Y` and `MMM Do` are not sentences. A lone letter may be: `S` for Sunday. */
export function isDateFormat(text: string): boolean {
  const words = text.match(/[\p{L}\p{N}_%{}]+/gu) ?? [];
  return (
    words.every((word) => DATE_FIELD.test(word)) &&
    /[a-zA-Z][^]*[a-zA-Z]/.test(text) &&
    /[dDjmMyYhHi]/.test(text)
  );
}

function notesOf({ msgctxt, extractedComments }: Message): string {
  return [msgctxt, ...extractedComments].join(' ');
}

/** Whether the developer says that the text is a setting, as WordPress does of `on` and `off`. */
export function isSetting(message: Message): boolean {
  return /\b(?:do not|don't) translate(?: this| into your own language)? ?(?:[.!]|$)/i.test(notesOf(message));
}

/** The places in `text` of the words that a comment protects: "Do not translate USERNAME, PASSWORD". */
export function namedPlaceholders(message: Message, text: string): Placeholder[] {
  const [, list] = /\b(?:[Dd]o not|[Dd]on't) translate ([A-Z][A-Z\d_,. ]+)\b/.exec(notesOf(message)) ?? [];
  if (list === undefined) return [];
  const names = new Set(list.split(/[,. ]+/));
  return [...text.matchAll(/\w+/g)]
    .filter(([word]) => names.has(word))
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length, text: word, arguments: [] }));
}
