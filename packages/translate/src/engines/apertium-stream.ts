import { capitalize } from '../casing.ts';
import type { Item } from './engine.ts';

/** A word that no dictionary has. It spells its index in letters, since digits would be a word of their own. */
const VALUE = /zxq([a-j]+)q/gi;

/** Apertium needs the end of a sentence. The empty blank marks this full stop as ours. */
const END = '.[]';

const toLetters = (index: string): string =>
  index.replace(/\d/g, (digit) => (Number(digit) + 10).toString(36));
const toDigits = (letters: string): string =>
  letters.replace(/./g, (letter) => String(Number.parseInt(letter, 36) - 10));

/**
 * Writes an item in Apertium's stream format. A value becomes an unknown word, so that it has a place in the
 * sentence. Other tokens become blanks, `[0]`, which keep their order while words move around them.
 */
export function toStream({ text, masks }: Item): string {
  const stream = text.replace(/\{(\d+)\}|[[\]\\^$/@<>]|[*#~]/g, (found, index?: string) => {
    if (index === undefined) return '*#~'.includes(found) ? `[${found}]` : `\\${found}`;
    return masks[Number(index)]?.kind === 'value' ? `zxq${toLetters(index)}q` : `[${index}]`;
  });
  return stream + END;
}

/** Reads the translation of an item back from the stream format. */
export function fromStream(stream: string, item: Item, locale: string): string {
  const text = stream
    .replace(/\.?\[\]/, '')
    .replace(
      /\\(.)|\[(\d+)\]|\[([*#~])\]/g,
      (_, escaped?: string, index?: string, mark?: string) => escaped ?? mark ?? `{${index ?? ''}}`,
    )
    .replace(VALUE, (_, letters: string) => `{${toDigits(letters)}}`)
    .replace(/ {2,}/g, ' ');
  // A sentence loses its capital where its first word is dropped, as "You" is in Spanish.
  return /^\p{Lu}/u.test(item.text) && /^ ?\p{Ll}/u.test(text) ? capitalize(text, locale) : text;
}
