import fs from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { entries, GERMAN, msgids, phpUsing, poEntries } from './support/catalogs.ts';
import { folder } from './support/folder.ts';
import { poHeader } from './support/po.ts';

function findings(project: ReturnType<typeof folder>, ...args: string[]) {
  const { code, out } = project.run('check', '--format', 'json', ...args);
  return {
    code,
    found: JSON.parse(out).map((row: Record<string, string>) => `${row.code} ${row.file}: ${row.message}`),
  };
}

describe('check', () => {
  test('names what is stale, in the template and the catalog, and writes nothing', () => {
    const project = folder({
      'a.php': phpUsing('Tea', 'Milk'),
      'tsgettext.config.json': { locales: ['de'] },
    });
    project.ok('sync', '--no-cache');
    project.write('a.php', `\n\n${phpUsing('Milk', 'Tea')}`);
    expect(findings(project)).toEqual({ code: 0, found: [] });
    project.write('a.php', `${phpUsing('Tea', 'Sugar')}dgettext('mail', 'Dear');`);
    expect(findings(project)).toEqual({
      code: 1,
      found: [
        'stale-template locales/mail.pot: the template is missing, and with it "Dear"',
        'stale-template locales/messages.pot: the file lacks "Sugar"',
        'stale-template locales/messages.pot: the sources no longer use "Milk"',
        'missing-catalog locales/de/LC_MESSAGES/mail.po: "de" has no catalog for the domain "mail"',
        `stale-catalog ${GERMAN}: the file lacks "Sugar"`,
        `stale-catalog ${GERMAN}: the sources no longer use "Milk"`,
      ],
    });
    expect(fs.readdirSync(project.dir).sort()).toEqual(['a.php', 'locales', 'tsgettext.config.json']);
  });

  test('the sources say what is a format, where the catalog does not', () => {
    const project = folder({ 'a.php': `<?php printf(_('Hi %s'), $name);` });
    project.ok('sync', '--locale', 'de');
    project.write(GERMAN, `${poHeader('de')}\nmsgid "Hi %s"\nmsgstr "Hallo %s %s"\n`);
    expect(findings(project)).toEqual({
      code: 1,
      found: expect.arrayContaining([expect.stringContaining(`placeholder-mismatch ${GERMAN}`)]),
    });
  });

  test('a new plural is stale too', () => {
    const project = folder({ 'a.php': phpUsing('egg') });
    project.ok('sync', '--locale', 'de');
    project.write('a.php', `<?php ngettext('egg', 'eggs', $n);`);
    expect(findings(project).found).toHaveLength(2);
  });

  test('warnings fail only under --strict, or when the config makes them errors', () => {
    const project = folder({ 'a.php': `${phpUsing('Tea')}_($text);` });
    project.ok('sync', '--locale', 'de');
    expect([project.run('check').code, project.run('check', '--strict').code]).toEqual([0, 1]);
    project.write('tsgettext.config.json', { rules: { 'computed-call': 'error' } });
    expect(findings(project)).toEqual({ code: 1, found: [expect.stringContaining('computed-call a.php')] });
    project.write('tsgettext.config.json', { rules: { 'computed-call': 'off' } });
    expect(findings(project, '--strict')).toEqual({ code: 0, found: [] });
  });

  test('a comment silences one computed call, or one foreign domain', () => {
    const project = folder({
      'tsgettext.config.json': { preset: 'wordpress' },
      'shop.php': `<?php /* Plugin Name: Shop\nText Domain: shop */
        __($known, 'shop'); // xgettext: ignore-computed-call
        __($unknown, 'shop');
        __('Cart', 'other'); // xgettext: ignore-foreign-domain
        __('Till', 'other');`,
    });
    project.ok('sync', '--locale', 'de');
    expect(JSON.parse(project.ok('check', '--format', 'json').out)).toMatchObject([
      { code: 'foreign-domain', line: 6 },
      { code: 'computed-call', line: 4 },
    ]);
  });

  test('--min-coverage spares the source locale', () => {
    const project = folder({
      'a.php': phpUsing('Tea', 'Milk'),
      [GERMAN]: poHeader() + poEntries({ Tea: 'Tee' }),
    });
    project.ok('sync', '--locale', 'de,en');
    expect(findings(project, '--min-coverage', '50').code).toBe(0);
    expect(findings(project, '--min-coverage', '50.1')).toEqual({
      code: 1,
      found: [expect.stringContaining(`low-coverage ${GERMAN}: 1 of 2`)],
    });
  });

  test('text shows the entry and the cure; annotations are escaped', () => {
    const project = folder({ 'a,b.po': `${poHeader()}#, php-format\n${poEntries({ 'Hi %s': 'Hallo %d' })}` });
    expect(project.run('check', 'a,b.po').err).toMatch(
      /^a,b\.po:11: error: .*\[placeholder-mismatch\]\n +source: +"Hi %s"\n +translation: +"Hallo %d"\n +\w/,
    );
    expect(project.run('check', 'a,b.po', '--format', 'github').out).toMatch(
      /^::error file=a%2Cb\.po,line=11,title=placeholder-mismatch::"Hi %25s".*%0A.*\n$/,
    );
  });
});

describe('stats', () => {
  const files = {
    [GERMAN]: `${poHeader()}${poEntries({ Tea: 'Tee', 'a | <b>': '' })}\n#, fuzzy\n${poEntries({ Milk: 'Mehl' })}`,
  };

  test('prints a table, and what is missing', () => {
    const { out } = folder(files).ok('stats', '--detailed');
    expect(out).toMatch(/\nde +messages +█{6}░{14} +33% +3 +1 +1 +1 +0\n/);
    expect(out).toContain(`${GERMAN}:16: fuzzy: "Milk"`);
  });

  test('Markdown keeps text as text', () => {
    expect(folder(files).ok('stats', '--detailed', '--format', 'markdown').out).toContain(
      String.raw`"a \| \<b\>"`,
    );
  });

  test('a file outside the layout is named by its path and header', () => {
    const [row] = JSON.parse(
      folder({ 'x/shop-pl.po': poHeader('pl') }).ok('stats', 'x', '--format', 'json').out,
    );
    expect(row).toMatchObject({ locale: 'pl', domain: 'shop', total: 0 });
  });
});

describe('clean', () => {
  const body = `${poEntries({ b: 'B', c: '', a: 'A' })}\n#~ msgid "z"\n#~ msgstr "Z"\n`;

  test.each([
    [['--obsolete'], ['b', 'c', 'a'], 'obsolete "z"'],
    [['--empty'], ['b', 'a', '~z'], 'empty "c"'],
    [['--sort'], ['a', 'b', 'c', '~z'], 'nothing to remove'],
    [['--desc'], ['c', 'b', 'a', '~z'], 'updated'],
    [['--empty', '--dry-run'], ['b', 'c', 'a', '~z'], 'would remove 1 empty'],
  ])('%j', (args, expected, said) => {
    const project = folder({ [GERMAN]: poHeader() + body });
    expect(project.ok('clean', ...args).err).toContain(said);
    expect(msgids(project.read(GERMAN))).toEqual(expected);
  });

  test('duplicates that disagree both stay, in a fuzzy entry', () => {
    const project = folder({
      [GERMAN]: `${poHeader()}${poEntries({ a: 'One', b: 'B' })}\n${poEntries({ a: 'Two', b: 'B' })}`,
    });
    expect(project.run('clean', '--sort').code).toBe(1);
    expect(project.ok('clean', '--duplicates').err).toContain('disagree');
    expect(entries(project.read(GERMAN))).toMatchObject([
      { msgstr: [expect.stringMatching(/One[^]*Two/)], flags: ['fuzzy'] },
      { msgstr: ['B'], flags: [] },
    ]);
  });
});
