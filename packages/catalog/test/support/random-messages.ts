import fc from 'fast-check';
import { createMessage, withMessages } from '@tsgettext/catalog';

const pieces = [
  ...'ab %"\\\n\t\r\x07#~|:,é春😀\u2028\uFEFF',
  '\\n',
  'msgid ',
  '__proto__',
  'some more words, ',
];

/** Text with everything that needs an escape or could be taken for syntax. */
const string = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((list) => list.join(''));
const line = string.map((text) => text.replace(/[\r\n]/g, ''));
const optional = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const few = <T>(arbitrary: fc.Arbitrary<T>) => fc.array(arbitrary, { maxLength: 3 });

const source = {
  msgctxt: optional(string),
  msgid: string.map((id) => id || '0'),
  msgidPlural: optional(string),
};
const file = fc.constantFrom('a.php', 'my views/é.twig', 'C:/x.js', 'v:1');

/** Any message that a PO file can hold. */
export const anyMessage = fc
  .record({
    ...source,
    forms: fc.array(string, { minLength: 1, maxLength: 4 }),
    comments: few(line),
    extractedComments: few(line),
    references: few(fc.record({ file, line: optional(fc.nat(9999)) })),
    flags: fc.shuffledSubarray(['fuzzy', 'php-format', 'no-wrap', 'range: 1..5', 'max-length:12']),
    previous: optional(fc.record(source)),
    obsolete: fc.boolean(),
  })
  .map(({ forms, ...fields }) =>
    createMessage({ ...fields, msgstr: fields.msgidPlural === undefined ? forms.slice(0, 1) : forms }),
  );

const header = createMessage({ msgid: '', msgstr: ['Content-Type: text/plain; charset=UTF-8\n'] });

/** A UTF-8 catalog of such messages. */
export const anyCatalog = fc
  .array(anyMessage, { maxLength: 8 })
  .map((list) => withMessages({ header }, list));

/** The entries of a catalog in order, without where they were read from. */
export function contentOf({ header, messages }) {
  return [...(header ? [header] : []), ...messages.values()].map((entry) => ({
    ...entry,
    origin: undefined,
  }));
}
