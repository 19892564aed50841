import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { getHeader } from '@tsgettext/catalog';
import { concatCatalogs, FuzzyMatcher, initCatalog, mergeCatalogs } from '@tsgettext/catalog/merge';
import { formatPo, parsePo } from '@tsgettext/catalog/po';
import { folder } from '../../../test/support/folder.ts';
import { describeWith, run } from '../../../test/support/programs.ts';
import { poFile } from './support/random-catalogs.ts';

const read = (text: string) => parsePo(text).catalog;
const write = (catalog) => formatPo(catalog, { keepLayout: false });
const samples = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) =>
  fc.sample(arbitrary, { seed: 21, numRuns });
const withHeader = (fields: string, body = 'msgid "a"\nmsgstr "b"\n') =>
  `msgid ""\nmsgstr "${fields}"\n\n${body}`;
const plural = (msgidPlural: string, one: string, other: string) =>
  `msgid "a"\nmsgid_plural "${msgidPlural}"\nmsgstr[0] "${one}"\nmsgstr[1] "${other}"\n`;
const charset = (name: string) => `Content-Type: text/plain; charset=${name}\\n`;

describeWith(['msgmerge'], 'mergeCatalogs gives the bytes and counts of msgmerge', () => {
  function compare([definitions, template, ...compendiums]: string[], flags: string[], options = {}) {
    const dir = folder({ 'def.po': definitions, 'ref.pot': template, ...compendiums });
    const names = compendiums.map((_, i) => `--compendium=${i}`);
    const theirs = dir.exec('msgmerge', '-v', '--force-po', ...flags, ...names, 'def.po', 'ref.pot');
    const { catalog, statistics } = mergeCatalogs(read(definitions), read(template), {
      gnu: true,
      compendiums: compendiums.map(read),
      ...options,
    });
    const { merged, fuzzied, missing, obsolete } = statistics;
    expect(write(catalog)).toBe(theirs.out);
    expect(theirs.err).toContain(
      `merged ${merged}, fuzzied ${fuzzied}, missing ${missing}, obsolete ${obsolete}.`,
    );
  }

  test.each([
    [[], {}],
    [['--previous'], { previous: true }],
    [['--previous', '-N', '--lang=de_AT'], { previous: true, fuzzy: false, language: 'de_AT' }],
  ])('on random catalogs with the flags %j', (flags, options) => {
    for (const files of samples(fc.tuple(poFile(), poFile({ isTemplate: true })), 10))
      compare(files, flags, options);
  });

  test('with one matcher for many catalogs of long, similar texts', () => {
    const [template] = samples(poFile({ size: 150, maxWords: 40, isTemplate: true }), 3).sort(
      (a, b) => b.length - a.length,
    );
    const matcher = new FuzzyMatcher();
    for (const definitions of samples(poFile({ size: 150, maxWords: 40 }), 4)) {
      compare([definitions, template], ['--previous'], { previous: true, matcher });
    }
  });

  test('with compendiums, of which only the likeliest entries are scored', () => {
    const compendium = poFile({ size: 250, maxWords: 6 });
    const files = fc.tuple(
      poFile(),
      poFile({ size: 80, maxWords: 5, isTemplate: true }),
      compendium,
      compendium,
    );
    for (const sample of samples(files, 5)) compare(sample, ['--previous'], { previous: true });
  });

  const utf8 = charset('UTF-8');

  test.each([
    ['only the date is new', 'msgid "a"\nmsgstr ""\n', false],
    ['a reference is new', '#: a.php:1\nmsgid "a"\nmsgstr ""\n', true],
  ])('and knows whether --update writes when %s', (_, body, written) => {
    const kept = 'msgid "a"\nmsgstr "b"\n\n#~ msgid "old"\n#~ msgstr "alt"\n';
    const definitions = withHeader(`POT-Creation-Date: 1\\n${utf8}`, kept);
    const template = withHeader(`POT-Creation-Date: 2\\n${utf8}`, body);
    const dir = folder({ 'def.po': definitions, 'ref.pot': template });
    dir.exec('msgmerge', '--update', 'def.po', 'ref.pot');
    expect(dir.read('def.po') !== definitions).toBe(written);
    expect(mergeCatalogs(read(definitions), read(template), { gnu: true }).changed).toBe(written);
  });

  test.each([
    ['no header in the definitions', ['msgid "a"\nmsgstr "b"\n', withHeader(utf8)]],
    ['no header in the template', [withHeader(utf8), 'msgid "a"\nmsgstr ""\n']],
    ['a header from a compendium', ['', withHeader(utf8), withHeader(`${utf8}Language: de\\n`)]],
    [
      'repeated, lower-case and broken fields',
      [withHeader(`junk\\nlanguage:fr\\n\\nLanguage: de\\n${utf8}X: 1`), withHeader(utf8)],
    ],
    [
      'a compendium against a plural without a first form',
      [plural('as', '', 'b'), plural('as', '', ''), plural('as', 'c', 'd')].map((body) =>
        withHeader(utf8, body),
      ),
    ],
    ['a UTF-8 template', [withHeader(charset('ISO-8859-1')), withHeader(utf8)]],
    ['a template without a charset', [withHeader(charset('ISO-8859-1')), withHeader(charset('CHARSET'))]],
    ['a translated template', [withHeader(utf8), withHeader(utf8, '#, fuzzy\nmsgid "new"\nmsgstr "neu"\n')]],
    [
      'an obsolete entry in the template',
      [withHeader(utf8), withHeader(utf8, '#~ msgid "a"\n#~ msgstr "c"\n')],
    ],
    ...[
      'Hebrew <he@example.org>',
      'Brazilian Portuguese https://example.org/',
      'German',
      'LANGUAGE <LL@li.org>',
    ].map((team) => [`the team ${team}`, [withHeader(`${utf8}Language-Team: ${team}\\n`), withHeader(utf8)]]),
  ])('with %s', (_, files) => compare(files, []));
});

describeWith(['msgcat'], 'concatCatalogs gives the bytes of msgcat', () => {
  function compare(files: string[], flags: string[], options = {}) {
    const names = files.map((_, i) => `po/${i}.po`);
    const dir = folder(Object.fromEntries(names.map((name, i) => [name, files[i]])));
    const inputs = names.map((file, i) => ({ file, catalog: read(files[i]) }));
    const { catalog, problems } = concatCatalogs(inputs, options);
    expect(problems).toEqual([]);
    expect(write(catalog)).toBe(dir.exec('msgcat', '--force-po', ...flags, ...names).out);
  }

  // Each msgid is always a singular or always a plural: where the two meet, msgcat fails and drops forms.
  const file = poFile({ size: 25, maxWords: 1 }).map((text) => {
    const catalog = read(text);
    for (const [key, { msgid, msgidPlural }] of catalog.messages) {
      if (msgid.startsWith('file') !== (msgidPlural !== undefined)) catalog.messages.delete(key);
    }
    return formatPo(catalog);
  });

  test.each([
    [[], {}],
    [['--use-first'], { useFirst: true }],
    [['--unique'], { lessThan: 2 }],
    [['--more-than=1', '--less-than=3'], { moreThan: 1, lessThan: 3 }],
  ])('on random catalogs with the flags %j', (flags, options) => {
    for (const files of samples(fc.tuple(file, file, file), 8)) compare(files, flags, options);
  });

  test('with the msgid_plural of an untranslated first definition', () => {
    compare([plural('first', '', ''), plural('second', 'b', 'c')], []);
  });

  test.each([
    ['ISO-8859-1', 'ISO-8859-1'],
    ['ISO-8859-1', 'KOI8-R'],
    ['ASCII', 'ISO-8859-1'],
    ['utf-8', 'UTF-8'],
    ['UTF-8', 'ISO-8859-1'],
  ])('with the charsets %s and %s', (...names) => {
    const files = names.map((name, i) => withHeader(charset(name), `msgid "${i}"\nmsgstr "b"\n`));
    compare(files, []);
    compare(files, ['--use-first'], { useFirst: true });
    compare(files, ['-t', 'ISO-8859-15'], { charset: 'ISO-8859-15' });
  });
});

describeWith(['msginit', 'xgettext'], 'initCatalog gives the bytes of msginit', () => {
  const dir = folder({ 'a.php': '<?php _("Héllo"); ngettext("%d file", "%d files", $n);' });
  // msginit takes a package name from its working folder, if that has a name like "shop-1.2".
  const msginit = (locale: string) =>
    run('msginit', ['--no-translator', '-i', dir.at('a.pot'), '-l', locale, '-o', '-'], { cwd: '/' }).out;

  test.each([
    ['ru_RU', []],
    ['de_AT', ['--package-name=Shop', '--package-version=1.2']],
    ['de_DE.UTF-8', ['--package-name=My Shop', '--package-version=2.0-beta']],
    ['pt_BR', ['--package-name=Shop']],
    ['pt_PT', ['--foreign-user']],
    ['sr@latin', []],
    ['en_GB', []],
  ])('for %s and a template made with %j', (locale, flags) => {
    dir.exec('xgettext', '--from-code=UTF-8', ...flags, '-o', 'a.pot', 'a.php');
    const theirs = msginit(locale);
    const year = /generated, (\d+)/.exec(theirs)[1];
    const options = { shortLanguage: true, copySource: locale === 'en_GB', date: new Date(`${year}-06-01`) };
    expect(write(initCatalog(read(dir.read('a.pot')), locale, options))).toBe(theirs);
  });

  test.each(['en_US', 'zh_CN', 'bn_IN', 'bn_BD', 'ar_EG', 'sv_SE', 'sv_FI'])(
    'naming the language %s',
    (locale) => {
      dir.write('a.pot', 'msgid "a"\nmsgstr ""\n');
      const ours = initCatalog(read(dir.read('a.pot')), locale, { shortLanguage: true });
      expect(getHeader(ours, 'Language')).toBe(getHeader(read(msginit(locale)), 'Language'));
    },
  );
});
