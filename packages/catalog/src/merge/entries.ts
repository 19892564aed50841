import { sameReferences, sameStrings } from '../compare.ts';
import type { Message, Reference, SourceStrings } from '../message.ts';
import { uniqueReferences } from '../po/references.ts';

/** Whether any form of the message has text. */
export function hasText(message: Message): boolean {
  return message.msgstr.some((form) => form !== '');
}

/** GNU's test for a translated message, which looks at the first form only. */
export function hasFirstForm(message: Message): boolean {
  return Boolean(message.msgstr[0]);
}

/** One text for each of `nplurals` forms. */
export function repeatForm(text: string, nplurals: number): string[] {
  return Array.from({ length: nplurals }, () => text);
}

/** Whether two messages of one key agree in all that a template decides, flags aside. */
export function sameSource(a: Message, b: Message): boolean {
  return (
    a.msgidPlural === b.msgidPlural &&
    a.obsolete === b.obsolete &&
    a.sourceText === b.sourceText &&
    sameStrings(a.extractedComments, b.extractedComments) &&
    sameReferences(a.references, b.references)
  );
}

/** The strings of a message as `previous` records them. */
export function sourceStringsOf({ msgctxt, msgid, msgidPlural }: Message): SourceStrings {
  return { msgctxt, msgid, msgidPlural };
}

/** The references of all the messages, each once. */
export function uniteReferences(messages: Message[]): Reference[] {
  return uniqueReferences(messages.flatMap((message) => message.references));
}

/** The first list, and then the lines that only the others have. */
export function uniteLines([first = [], ...others]: string[][]): string[] {
  const known = new Set(first);
  return [...first, ...new Set(others.flat().filter((line) => !known.has(line)))];
}
