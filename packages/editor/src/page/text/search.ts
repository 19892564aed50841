import type { Message } from '@tsgettext/catalog';

const searchable = new WeakMap<Message, string>();

/** Letter case, accents and Arabic or Hebrew vowel marks do not count. The vowel signs of Indic scripts do. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0655]/g, '')
    .toLowerCase();
}

function textOf(message: Message): string {
  const { msgctxt, msgid, msgidPlural, sourceText, msgstr, comments, extractedComments, references } =
    message;
  const files = references.map(({ file }) => file);
  return fold(
    [msgctxt, msgid, msgidPlural, sourceText, msgstr, comments, extractedComments, files].flat().join('\n'),
  );
}

/** A test for the messages that have every word, and every "quoted phrase", of a query somewhere in them. */
export function createSearch(query: string): (message: Message) => boolean {
  const terms = Array.from(fold(query).matchAll(/"([^"]+)"?|[^\s"]\S*/g), ([word, phrase]) => phrase ?? word);
  if (terms.length === 0) return () => true;
  return (message) => {
    const text = searchable.get(message) ?? textOf(message);
    searchable.set(message, text);
    return terms.every((term) => text.includes(term));
  };
}
