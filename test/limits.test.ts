import fs from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { entries, GERMAN, phpUsing, poEntries } from './support/catalogs.ts';
import { bin, folder } from './support/folder.ts';
import { poHeader } from './support/po.ts';
import { run } from './support/programs.ts';

/** Runs a command with a heap of 512 MB. Work that is quadratic in these inputs would take far more than a minute. */
function capped(project: ReturnType<typeof folder>, line: string) {
  const args = ['--max-old-space-size=512', bin, ...line.split(' ')];
  const result = run(process.execPath, args, { cwd: project.dir, timeout: 60_000 });
  expect(/^ {4}at .*/m.exec(result.err)?.[0]).toBeUndefined();
  return result;
}

function expectDone(project: ReturnType<typeof folder>, ...lines: string[]) {
  for (const line of lines) expect([line, capped(project, line).code]).toEqual([line, 0]);
}

const nested = (open: string, close: string) => open.repeat(100_000) + close.repeat(100_000);
const numbered = (count: number) => Array.from({ length: count }, (_, index) => `Text ${index}`);

describe('past a limit comes a refusal', () => {
  test('the size of a file', () => {
    const project = folder({ 'de.po': '' });
    fs.truncateSync(project.at('de.po'), 2 ** 30);
    expect(capped(project, 'check de.po').err).toContain('larger than the limit of 64 MB');
  });

  const plural = (expression: string) => poHeader('de', `nplurals=2; plural=${expression};`);
  test.each([
    ['stats', 'tsgettext.config.json', /200 levels deep/, `{"sources": ${nested('[', ']')}}`],
    ['stats', 'package.json', /200 levels deep/, `{"tsgettext": ${nested('[', ']')}}`],
    ['init', 'composer.json', /not a valid manifest/, `{"extra": ${nested('[', ']')}}`],
    ['convert de.json -o de.po', 'de.json', /200 levels deep/, nested('[', ']')],
    ['convert de.xlf -o de.po', 'de.xlf', /100 .*deep|deep.* 100/, `<xliff>${nested('<g>', '</g>')}</xliff>`],
    ['check de.po', 'de.po', /invalid-plural-forms/, plural(`${'('.repeat(200)}n>1${')'.repeat(200)}`)],
    ['check de.po', 'de.po', /invalid-plural-forms/, plural(`n>1${' '.repeat(5000)}&&1`)],
  ])('%s with %s: %s', (line, file, message, content) => {
    expect(capped(folder({ [file]: content }), line).err).toMatch(message);
  });
});

describe('below the limits, whole commands finish', () => {
  test('a line of 5 MB', () => {
    const project = folder({ 'a.js': `${'f(a,"b");'.repeat(560_000)}_("Tea")` });
    expect(entries(capped(project, 'extract -o -').out)).toMatchObject([{ msgid: 'Tea' }]);
  });

  test('a string of 1 MB, beside one that is nearly the same', () => {
    const text = 'a <b>word</b> {name} '.repeat(48_000).trim();
    const project = folder({
      'a.php': phpUsing(text, `${text}!`),
      [GERMAN]: poHeader() + poEntries({ [text]: `Ein ${text}` }),
    });
    expectDone(project, 'sync', 'check', 'export -o de.xlf', 'import de.xlf');
    expect(entries(project.read(GERMAN)).map(({ msgstr }) => msgstr[0].length)).toEqual([text.length + 4, 0]);
  });

  test('100,000 entries', () => {
    const texts = numbered(100_000);
    const project = folder({
      'a.php': `<?php\n${texts.map((text) => `_('${text}');\n`).join('')}`,
      [GERMAN]: poHeader() + poEntries(Object.fromEntries(texts.map((text) => [text, `Ein ${text}`]))),
    });
    expectDone(project, 'sync');
    expect(Object.keys(project.json(GERMAN.replace('.po', '.json')).locale_data.messages)).toHaveLength(
      100_001,
    );
  });

  test('100,000 references on one message', () => {
    const project = folder({ 'a.php': `<?php\n${"_('Tea');\n".repeat(100_000)}` });
    expectDone(project, 'sync --locale de');
    expect(entries(capped(project, `msgcat ${GERMAN} ${GERMAN}`).out)[0].references).toHaveLength(100_000);
  });

  test('100,000 problems', () => {
    const project = folder({ 'de.po': poHeader() + 'msgid "a"\nmsgstr "b"\n\n'.repeat(100_001) });
    expect(capped(project, 'check de.po --format json').err).toContain('100,000 errors');
  });

  test('200,000 forms of one plural', () => {
    const forms = numbered(200_000).map((text, form) => `msgstr[${form}] "${text}"\n`);
    const project = folder({ 'de.po': `${poHeader()}msgid "a"\nmsgid_plural "b"\n${forms.join('')}` });
    expect(capped(project, 'check de.po').err).toContain('[plural-count]');
  });

  test('thousands of unclosed quotes, tags and comments', () => {
    const openers = ['<a ', '<!--', '{{', '%(', '{n, plural, one {', '<a b="'];
    const texts = openers.map((opener) => opener.repeat(10_000));
    const project = folder({
      'de.po': poHeader() + poEntries(Object.fromEntries(texts.map((text) => [text, `Ein ${text}`]))),
      'fr.po': 'msgid "a\n'.repeat(10_000),
    });
    expect(capped(project, 'check de.po fr.po').err).toContain('Checked 2 files');
  });
});
