import fc from 'fast-check';
import { createMessage, withMessages } from '@tsgettext/catalog';
import { formatPo } from '@tsgettext/catalog/po';

const words = [
  'Open',
  'the',
  'file',
  'files',
  'Delete',
  'a',
  'OK',
  'No',
  '%d',
  '%s',
  'файл',
  'é',
  '文件',
  '😀',
];

/** Few words, so that many texts are equal or similar, and scores are often tied. */
export const text = (maxLength: number) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength, size: 'max' }).map((list) => list.join(' '));

const rarely = <T>(arbitrary: fc.Arbitrary<T>, freq = 4) =>
  fc.tuple(fc.nat(freq * 8 - 1), arbitrary).map(([dice, value]) => (dice % freq === 1 ? value : undefined));

const translation = fc.constantFrom('', 'eins', 'zwei', 'zwei', 'drei\n', '%d Stück', '%s da');
const comments = fc.subarray(['one', 'two'], { maxLength: 2 });

function message(maxWords: number, isTemplate: boolean) {
  const flags = fc.tuple(
    rarely(fc.constant('fuzzy'), isTemplate ? 16 : 4),
    rarely(fc.constantFrom('c-format', 'no-c-format'), 3),
    rarely(fc.constant('php-format'), 6),
    rarely(fc.constantFrom('range: 1..5', 'range: 2..3', 'range: 0..9'), 6),
    rarely(fc.constant('no-wrap'), 8),
  );
  return fc
    .record({
      msgctxt: rarely(fc.constantFrom('', 'menu', 'verb')),
      msgid: text(maxWords),
      msgidPlural: rarely(fc.constantFrom('%d files', 'files')),
      forms: fc.array(isTemplate ? fc.constant('') : translation, { minLength: 2, maxLength: 3 }),
      comments,
      extractedComments: comments,
      references: fc.subarray(['a.php', 'b.js']).map((files) => files.map((file) => ({ file, line: 7 }))),
      flags: flags.map((list) => list.filter((flag) => flag !== undefined)),
      previous: rarely(text(2).map((msgid) => ({ msgid }))),
      obsolete: rarely(fc.constant(!isTemplate), 6),
    })
    .map(({ forms, ...fields }) =>
      createMessage({ ...fields, msgstr: fields.msgidPlural === undefined ? forms.slice(0, 1) : forms }),
    );
}

const header = fc
  .record({
    fields: fc.shuffledSubarray([
      'Project-Id-Version: Shop 1.0',
      'POT-Creation-Date: 2020-01-02 03:04+0000',
      'Report-Msgid-Bugs-To: bugs@example.org',
      'Language-Team: German <de@example.org>',
      'X-Generator: pen',
      'Plural-Forms: nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;',
    ]),
    comments,
    flags: fc.subarray(['fuzzy']),
  })
  .map(({ fields, ...rest }) => {
    const lines = [...fields, 'Content-Type: text/plain; charset=UTF-8'];
    return createMessage({ ...rest, msgid: '', msgstr: [lines.map((line) => `${line}\n`).join('')] });
  });

/** The text of a random PO or POT file, with every kind of entry. */
export function poFile({ size = 40, maxWords = 3, isTemplate = false } = {}) {
  return fc
    .tuple(header, fc.array(message(maxWords, isTemplate), { maxLength: size, size: 'max' }))
    .map(([header, messages]) => formatPo(withMessages({ header }, messages)));
}
