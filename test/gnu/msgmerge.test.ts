import { describe, expect, test } from '@jest/globals';
import { folder } from '../support/folder.ts';
import { describeWith } from '../support/programs.ts';
import { catalogs, compareWithGnu } from './support.ts';

describeWith(['msgmerge'], 'msgmerge does what GNU does', () => {
  test.each([
    'de.po shop.pot',
    '- shop.pot --previous --lang=de_AT -F -w 40 -o out.po <de.po',
    '-N -C more.po --no-wrap --no-location de shop',
    'latin.po shop.pot -s',
    '/dev/null shop.pot -C de.po',
    '--for-msgfmt de.po shop.pot',
    'domains.po shop.pot',
    '-m domains.po shop.pot',
    'bare.po domains.po',
    'header.po header.po',
    '--force-po header.po header.po',
    '-U de.po shop.pot',
    '-U --backup=off de.po shop.pot',
    '-U --backup=numbered de.po shop.pot',
    '--update --suffix=.bak po/deep.po shop.pot',
    '-U -w 20 more.po more.po',
    '-U -s more.po more.po',
    '-U broken.po shop.pot',
    '-U -o out.po de.po shop.pot',
    '--backup=simple de.po shop.pot',
    '-U --backup=twice de.po shop.pot',
    'missing.po shop.pot',
    'de.po',
  ])('%s', (args) => {
    compareWithGnu(`msgmerge ${args}`, catalogs);
  });

  test('goes on numbering backups, unless the environment says otherwise', () => {
    const files = { ...catalogs, 'de.po.~9~': 'old' };
    compareWithGnu('msgmerge -U de.po shop.pot', files);
    const env = { VERSION_CONTROL: 'simple', SIMPLE_BACKUP_SUFFIX: '.old' };
    compareWithGnu('msgmerge -U de.po shop.pot', files, { env });
  });

  test('prints the same counts', () => {
    const { ours, theirs } = compareWithGnu('msgmerge -qv de.po shop.pot', catalogs);
    expect(ours).toBe(theirs);
  });
});

describe('merge DEF.po REF.pot', () => {
  const files = { ...catalogs, 'de.po': catalogs['de.po'].replaceAll('\n', '\r\n') };

  test('keeps the layout, records previous strings, and makes no backup', () => {
    const dir = folder(files);
    const { out } = dir.ok('merge', 'de.po', 'shop.pot');
    expect(out).toContain(
      'msgstr "Speichern, und zwar so ausführlich, dass der Text nicht auf eine Zeile passt"\r\n',
    );
    expect(out).toContain('#| msgid "Open files"');
    dir.ok('merge', '-U', '--dry-run', 'de.po', 'shop.pot');
    expect(dir.read('de.po')).toBe(files['de.po']);
    expect(dir.ok('merge', '-U', 'de.po', 'shop.pot').err).toContain('updated de.po');
    expect([dir.read('de.po'), dir.exists('de.po~')]).toEqual([out, false]);
  });

  test.each(['-o out.po', '--prune de.po shop.pot', 'de.po'])('refuses %s', (args) => {
    expect(folder(files).run('merge', ...args.split(' ')).code).toBe(2);
  });
});
