import fs from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { folder } from '../support/folder.ts';
import { poHeader } from '../support/po.ts';
import { describeWith } from '../support/programs.ts';
import { catalogs, compareWithGnu } from './support.ts';

const files = {
  ...catalogs,
  'format.po': `${poHeader()}#, php-format\nmsgid "&Pay %s"\nmsgstr "Zahle %d"\n`,
  'empty.po': '',
  'python.po': '#, python-format\nmsgid "%s"\nmsgstr "%d"\n',
  'untranslated.po': 'msgid "a"\nmsgstr ""\n',
  'outside.po': 'domain "../outside"\nmsgid "a"\nmsgstr "b"\n',
};

describeWith(['msgfmt'], 'msgfmt does what GNU does', () => {
  test.each([
    'de.po',
    '-cf -o - - <de.po',
    '--no-hash --endianness=big -a 16 --strict -o out de.po bare.po',
    '-D po deep --output=deep.mo',
    'domains.po',
    'format.po',
    'untranslated.po',
    'header.po',
    '-o out.mo domains.po',
    'de.po more.po',
    '--check-header -o /dev/null bare.po',
    '--check-format -o /dev/null format.po',
    '--check-accelerators -o /dev/null format.po',
    '-C -o /dev/null de.po',
    '-C more.po',
    '-c empty.po',
    'broken.po',
    '-f',
  ])('%s', (args) => {
    compareWithGnu(`msgfmt ${args}`, files);
  });

  test.each(['--statistics de.po', '-v untranslated.po', '-v --statistics bare.po more.po'])(
    'prints the same for %s',
    (args) => {
      const { ours, theirs } = compareWithGnu(`msgfmt ${args}`, files);
      expect(ours).toBe(theirs);
    },
  );
});

describe('msgfmt', () => {
  test('converts to UTF-8 unless told not to', () => {
    const dir = folder(files);
    expect(dir.ok('msgfmt', '-o', '-', 'latin.po').out).toMatch(/charset=UTF-8[^]*Größe/);
    const kept = dir.ok('msgfmt', '--no-convert', '-o', '-', 'latin.po').bytes.toString('latin1');
    expect(kept).toMatch(/charset=ISO-8859-1[^]*Größe/);
  });

  test.each([
    ['outside.po', 'cannot name a file'],
    ['--check-domain -o out.mo outside.po', 'is overruled'],
  ])('refuses the domain in %s', (args, reason) => {
    const result = folder(files).run('msgfmt', ...args.split(' '));
    expect(result).toMatchObject({ code: 1, err: expect.stringContaining(reason) });
  });

  test('says which formats it cannot check', () => {
    expect(folder(files).ok('msgfmt', '--check-format', 'python.po').err).toContain(
      '"python-format" are not checked',
    );
  });

  test('gives an unchanged output a new date, for make', () => {
    const dir = folder(files);
    dir.ok('msgfmt', 'de.po');
    fs.utimesSync(dir.at('messages.mo'), 0, 0);
    dir.ok('msgfmt', 'de.po');
    expect(fs.statSync(dir.at('messages.mo')).mtimeMs).toBeGreaterThan(0);
  });
});

test("compile takes msgfmt's flags", () => {
  const dir = folder(files);
  const failed = dir.run('compile', '-c', 'format.po', '-o', 'out.mo');
  expect(failed).toMatchObject({ code: 1, err: expect.stringContaining('format.po:11: error') });
  expect(dir.exists('out.mo')).toBe(false);
  const { err } = dir.ok('compile', '--statistics', '-D', 'po', 'deep', '-o', 'out.mo');
  expect(err).toContain('po/deep.po: 1 translated message.');
});
