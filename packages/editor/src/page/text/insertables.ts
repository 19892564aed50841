import { sourceTextOf, type Message } from '@tsgettext/catalog';
import { piecesOf } from './pieces.ts';

/** The placeholders and tags that a translation must repeat, in order. A placeholder within a tag is part of it. */
export function insertablesOf(message: Message): string[] {
  return piecesOf(message, message.msgidPlural ?? sourceTextOf(message))
    .filter(({ kind }) => kind === 'placeholder' || kind === 'tag')
    .map(({ text }) => text);
}

/** The first of `insertables` that a translation does not have as often as the source text does up to there. */
export function nextMissing(insertables: string[], translation: string): string | undefined {
  let rest = translation;
  return insertables.find((text) => {
    const before = rest;
    rest = rest.replace(text, '');
    return rest === before;
  });
}
