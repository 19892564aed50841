/** These inputs are so large that a quadratic or recursive step would not finish. */
import { expect, test } from '@jest/globals';
import { formatPo, parsePo } from '@tsgettext/catalog/po';

const MEGABYTE = 1 << 20;
const many = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join('');
const entry = (msgstr: string, comments = '') => `${comments}msgid "a"\nmsgstr "${msgstr}"\n`;

test.each([
  ['a 5 MB comment', () => entry('b', `# ${'\\ '.repeat(2.5 * MEGABYTE)}x \n`)],
  ['a 5 MB reference', () => entry('b', `#: ${'a:'.repeat(2.5 * MEGABYTE)}\n`)],
  ['a 5 MB line of strings', () => entry(`b" ${' '.repeat(5 * MEGABYTE)}"c`)],
  ['a 1 MB string of words', () => entry('word %s '.repeat(MEGABYTE / 8), '#, php-format\n')],
  ['a 1 MB string of escapes', () => entry('\\\\'.repeat(MEGABYTE / 2))],
  ['a string of 100,000 lines', () => entry('line\\n"\n"'.repeat(100_000))],
  ['100,000 references', () => entry('b', `#:${many(100_000, (line) => ` a.php:${line}`)}\n`)],
  [
    '100,000 lines of references',
    () =>
      entry(
        'b',
        many(100_000, (line) => `#: a.php:${line}\n`),
      ),
  ],
  ['100,000 entries', () => many(100_000, (index) => `msgid "${index}"\nmsgstr "x"\n\n`)],
  ['10,000 entries on one line', () => many(10_000, (index) => `msgid "${index}" msgstr "x" `)],
])('%s: read, kept, changed and rewrapped', (_, make) => {
  const text = make();
  const { catalog, problems } = parsePo(text);
  expect(problems).toEqual([]);
  expect(formatPo(catalog) === text).toBe(true);
  const [first] = catalog.messages.values();
  first.msgstr = [`${first.msgstr[0]}!`];
  for (const style of [{}, { keepLayout: false }]) {
    const { messages } = parsePo(formatPo(catalog, style)).catalog;
    const again = messages.get(first.msgid);
    expect([messages.size, again.references.length]).toEqual([
      catalog.messages.size,
      first.references.length,
    ]);
    expect(again.msgstr[0] === first.msgstr[0]).toBe(true);
  }
});

test.each([
  ['unclosed quotes', 'msgid "a\n'],
  ['duplicates', 'msgid "a"\nmsgstr ""\n'],
  ['entries without a msgstr', '# note\nmsgid "a"\n'],
])('20,000 %s are each reported', (_, text) => {
  expect(parsePo(text.repeat(20_000)).problems.length).toBeGreaterThanOrEqual(19_999);
});
