import { describe, expect, test } from '@jest/globals';
import { scanSource } from '../src/index.ts';

type Notes = Record<string, string>;

async function notesOf(source: string, options): Promise<Notes> {
  const { occurrences } = await scanSource(source, options);
  return Object.fromEntries(
    occurrences.flatMap(({ msgid, comments }) => (comments ? [[msgid, comments.join('\n')]] : [])),
  );
}

/** Code that is both PHP and JavaScript, and the messages that get a comment. */
const OWNERSHIP: [string, string, Notes][] = [
  ['above the call', `// i18n: x\n\n$a = __('a');\n__('b');`, { a: 'i18n: x' }],
  ['before it on its line', `__('a'); /* i18n: x */ __('b');`, { b: 'i18n: x' }],
  ['only the first of a line', `// i18n: x\nf(__('a'), __('b'));`, { a: 'i18n: x' }],
  ['not across a line of code', `// i18n: x\nf(\n__('a'));`, {}],
  ['a call that spans lines', `// i18n: x\nngettext(\n'a',\n'b', 2);`, { a: 'i18n: x' }],
  ['inside the parentheses', `__(\n// i18n: x\n'a' /* i18n: y */\n);\n__('b');`, { a: 'i18n: x\ni18n: y' }],
  ['an inner call', `__('a', [\n// i18n: x\n__('b')]);`, { b: 'i18n: x' }],
  ['at the end of a line', `f(__('a'), // i18n: x\n__('b'));`, { a: 'i18n: x' }],
  ['at the end of a line without a call', `f( // i18n: x\n__('a'));`, { a: 'i18n: x' }],
  ['a computed call keeps its own', `// i18n: x\nf(__($a), __('b'));`, {}],
  ['a tag covers the lines after it', `// Code\n// L10N: x\n// why?\n__('a');`, { a: 'L10N: x\nwhy?' }],
  ['a tag has to start its line', `// not for translators: x\n__('a');`, {}],
  ['a docblock', `/**\n * Translators: x\n *\n * y\n */\n__('a');`, { a: 'Translators: x\n\ny' }],
];

describe.each([
  ['a.php', '<?php '],
  ['a.js', ''],
])('comments in %s', (file, opener) => {
  test.each(OWNERSHIP)('%s', async (_, code, notes) => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      for (const parseAll of [false, true])
        expect(await notesOf(opener + code.replaceAll('\n', lineEnd), { file, parseAll })).toEqual(notes);
    }
  });

  test('other tags, all comments, or none', async () => {
    const source = `${opener}// Plain\n// NOTE x\n__('a');`;
    expect(await notesOf(source, { file, comments: ['note'] })).toEqual({ a: 'NOTE x' });
    expect(await notesOf(source, { file, comments: 'all' })).toEqual({ a: 'Plain\nNOTE x' });
    expect(await notesOf(source, { file, comments: [] })).toEqual({});
  });
});

test('HTML does not part a comment from its call', async () => {
  const source = `<?php # i18n: x ?>\n<p>\n<?= __('a') ?>`;
  expect(await notesOf(source, { file: 'a.php' })).toEqual({ a: 'i18n: x' });
});

test('a comment in the braces of JSX', async () => {
  const source = `<p>\n{/* i18n: x */}\n{__('a')}\n{__('b')} {/* i18n: y */}\n</p>`;
  expect(await notesOf(source, { file: 'a.jsx' })).toEqual({ a: 'i18n: x', b: 'i18n: y' });
});
