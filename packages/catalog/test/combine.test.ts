import { describe, expect, test } from '@jest/globals';
import { headerFields } from '@tsgettext/catalog';
import {
  combineCatalogs,
  concatCatalogs,
  resolveDuplicates,
  scanWithTranslations,
} from '@tsgettext/catalog/merge';
import { parsePo } from '@tsgettext/catalog/po';

const read = (text: string) => parsePo(text).catalog;
const eggs = (...forms: string[]) =>
  `msgid "egg"\nmsgid_plural "eggs"\n${forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join('')}`;
const egg = (msgstr: string, above = '') => `${above}\nmsgid "egg"\nmsgstr "${msgstr}"\n`;

describe('combineCatalogs', () => {
  const side = (name: string, flags: string) =>
    read(
      `msgid ""\nmsgstr "Language: ${name}\\nX-${name}: 1\\n"\n` +
        egg(name, `# ${name}\n#. ${name}\n#: ${name}.php\n#, ${flags}`) +
        `msgid "${name}"\nmsgstr ""\n`,
    );
  const [ours, theirs] = [side('our', 'php-format'), side('their', 'no-php-format, max-length:9')];

  test.each([
    [undefined, ['egg', 'our', 'their']],
    ['ours', ['egg', 'our']],
    ['theirs', ['egg', 'their']],
    ['shared', ['egg']],
  ])('keeps the entries of %s', (entries, keys) => {
    expect([...combineCatalogs(ours, theirs, { entries }).messages.keys()]).toEqual(keys);
  });

  test.each([
    [{}, { msgstr: ['our'], comments: ['our', 'their'], flags: ['php-format', 'max-length:9'] }],
    [{}, { references: [{ file: 'our.php' }, { file: 'their.php' }], extractedComments: ['our', 'their'] }],
    [
      { flags: 'theirs', comments: 'ours' },
      { flags: ['no-php-format', 'max-length:9'], comments: ['our'] },
    ],
    [
      scanWithTranslations,
      {
        msgstr: ['their'],
        comments: ['their'],
        extractedComments: ['our'],
        references: [{ file: 'our.php' }],
      },
    ],
  ])('with %j gives %j', (strategy, expected) => {
    expect(combineCatalogs(ours, theirs, strategy).messages.get('egg')).toMatchObject(expected);
  });

  test.each([
    ['both', 'Language,our,X-our,1,X-their,1'],
    ['theirs', 'Language,their,X-their,1'],
  ])('takes the header fields of %s', (headers, fields) => {
    expect(headerFields(combineCatalogs(ours, theirs, { headers })).join()).toBe(fields);
  });

  test.each([
    ['fills an empty translation', egg(''), egg('Ei', '#, fuzzy'), { msgstr: ['Ei'], flags: ['fuzzy'] }],
    ['prefers a finished one', egg('Eis', '#, fuzzy'), egg('Ei'), { msgstr: ['Ei'], flags: [] }],
    ['spreads a singular over a plural', eggs('', ''), egg('Ei'), { msgstr: ['Ei', 'Ei'], flags: ['fuzzy'] }],
    ['takes the plural of either side', egg(''), eggs('Ei', 'Eier'), { msgstr: ['Ei', 'Eier'] }],
    ['revives', egg(''), '#~ msgid "egg"\n#~ msgstr "Ei"\n', { msgstr: ['Ei'], obsolete: false }],
  ])('%s', (_, our, their, expected) => {
    expect(combineCatalogs(read(our), read(their)).messages.get('egg')).toMatchObject(expected);
  });

  test('keeps spare forms as comments where our entries decide', () => {
    const { messages } = combineCatalogs(read(egg('')), read(eggs('Ei', 'Eier')), { entries: 'ours' });
    expect(messages.get('egg')).toMatchObject({ msgstr: ['Ei'], comments: ['msgstr[1] "Eier"'] });
  });
});

describe('resolveDuplicates', () => {
  function resolve(text: string) {
    const { catalog, duplicates } = parsePo(text);
    return resolveDuplicates(catalog, duplicates);
  }

  test.each([
    [
      'unites the details of equal translations',
      egg('Ei', '# one\n#: a.php:1') + egg('Ei', '# one\n# two\n#: a.php:1 b.php:2\n#, fuzzy, no-wrap'),
      {
        msgstr: ['Ei'],
        comments: ['one', 'two'],
        flags: ['no-wrap'],
        references: [{ line: 1 }, { line: 2 }],
      },
    ],
    [
      'takes the only translation, fuzzy as it is',
      egg('') + egg('Ei', '#, fuzzy'),
      { msgstr: ['Ei'], flags: ['fuzzy'] },
    ],
    [
      'completes a singular with a plural',
      egg('Ei') + eggs('', 'Eier'),
      { msgidPlural: 'eggs', msgstr: ['Ei', 'Eier'] },
    ],
  ])('%s', (_, text, expected) => {
    const { catalog, conflicts } = resolve(text);
    expect(catalog.messages.get('egg')).toMatchObject(expected);
    expect(conflicts).toEqual([]);
  });

  test('shows each different translation once, and makes the message fuzzy', () => {
    const { catalog, conflicts } = resolve(egg('Ei') + egg('Ei') + egg('Eichen'));
    const msgstr = ['#-#-#-#-#  line 2  #-#-#-#-#\nEi\n#-#-#-#-#  line 8  #-#-#-#-#\nEichen'];
    expect(catalog.messages.get('egg')).toMatchObject({ msgstr, flags: ['fuzzy'] });
    expect(conflicts).toEqual([catalog.messages.get('egg')]);
  });

  test('keeps a second header out of the first one’s fields', () => {
    const { catalog } = resolve(
      'msgid ""\nmsgstr "Language: de\\n"\n\nmsgid ""\nmsgstr "Language: fr\\nX-A: 1\\n"\n',
    );
    expect(catalog.header).toMatchObject({ msgstr: ['Language: de\nX-A: 1\n'], comments: ['Language: fr'] });
  });
});

test('concatCatalogs keeps every form where a singular meets a plural, and says so', () => {
  const inputs = [egg('Ei'), eggs('Ei', 'Eier')].map((text, i) => ({ file: `${i}.po`, catalog: read(text) }));
  const { catalog, problems } = concatCatalogs(inputs);
  expect(catalog.messages.get('egg').msgstr[1]).toBe('#-#-#-#-#  1.po  #-#-#-#-#\nEier');
  expect(problems).toMatchObject([{ code: 'conflicting-plural', line: 1, related: { line: 2 } }]);
});
