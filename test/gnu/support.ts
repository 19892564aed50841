import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { bin, folder } from '../support/folder.ts';
import { poHeader } from '../support/po.ts';
import { run } from '../support/programs.ts';

const templateHeader = String.raw`# SOME DESCRIPTIVE TITLE.
# Copyright (C) YEAR Shop Ltd
# FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.
#
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: Shop 1.2\n"
"POT-Creation-Date: 2026-01-02 03:04+0000\n"
"PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\n"
"Last-Translator: FULL NAME <EMAIL@ADDRESS>\n"
"Language-Team: LANGUAGE <LL@li.org>\n"
"Language: \n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"

`;

const entry = (msgid: string, msgstr = '') => `msgid "${msgid}"\nmsgstr "${msgstr}"\n\n`;

/** Catalogs with every kind of entry. */
export const catalogs = {
  'de.po': `${poHeader()}# Ask the team
#. A button
#: shop/z.php:3 shop/a.php:9
msgid "Save"
msgstr "Speichern, und zwar so ausführlich, dass der Text nicht auf eine Zeile passt"

#, fuzzy
#| msgid "Open files"
msgid "Open the files"
msgstr "Dateien öffnen"

#: shop/b.php:1
#, php-format
msgid "%d egg"
msgid_plural "%d eggs"
msgstr[0] "%d Ei"
msgstr[1] "%d Eier"

msgctxt "Month"
msgid "May"
msgstr "Mai"

#, fuzzy
${entry('Later')}${entry('Empty')}#, fuzzy
#~ msgid "Old"
#~ msgstr "Alt"
`,
  'more.po': `${poHeader()}# Another view\n${entry('Save', 'Sichern')}${entry('Brand new', 'Ganz neu')}`,
  'bare.po': entry('Bare', 'Nackt'),
  'header.po': poHeader(),
  'latin.po': Buffer.from(poHeader('de', undefined, 'ISO-8859-1') + entry('Size', 'Größe'), 'latin1'),
  'broken.po': `${poHeader()}msgid "a"\nmsgstr "b\n`,
  'domains.po':
    `${poHeader()}${entry('Save', 'Speichern')}domain "admin"\n${poHeader()}${entry('Save', 'Sichern')}` +
    `${entry('Empty')}domain "mail.mo"\n${entry('Send', 'Senden')}domain "unused"\n`,
  'po/deep.po': poHeader() + entry('Deep', 'Tief'),
  'shop.pot': `${templateHeader}#. The new note
#: shop/a.php:10
${entry('Save')}#: shop/a.php:2
${entry('Open the file')}#, php-format
msgid "%d egg"
msgid_plural "%d eggs"
msgstr[0] ""
msgstr[1] ""

${entry('Brand new')}${entry('Old')}`,
};

/** The files of a folder that are not as in `before`. */
function changedFiles(dir: string, before, normalize: (text: string) => string) {
  const changed = {};
  for (const item of fs.readdirSync(dir, { recursive: true, withFileTypes: true })) {
    const name = path.relative(dir, path.join(item.parentPath, item.name));
    const bytes = item.isFile() && fs.readFileSync(path.join(dir, name));
    if (bytes && !(name in before && bytes.equals(Buffer.from(before[name]))))
      changed[name] = normalize(bytes.toString('latin1'));
  }
  return changed;
}

/**
 * Runs a command line with GNU's tool and with ours, each in a folder of `files`, and expects the same exit code,
 * standard output and files. A final `<FILE` is standard input. Returns what both printed on standard error.
 */
export function compareWithGnu(line: string, files, { env = {}, normalize = (text: string) => text } = {}) {
  const [, command, stdin] = /^(.*?)(?: <(\S+))?$/.exec(line);
  const [name, ...args] = command.split(' ');
  const [theirs, ours] = [[name], [process.execPath, bin, name]].map(([program, ...lead]) => {
    const { dir } = folder(files);
    const { code, bytes, err } = run(program, [...lead, ...args], { cwd: dir, env, input: files[stdin] });
    return {
      err,
      result: { code, out: normalize(bytes.toString('latin1')), files: changedFiles(dir, files, normalize) },
    };
  });
  // GNU's 1 stands for wrong usage too, where ours is 2.
  expect({ ...ours.result, code: Math.min(ours.result.code, 1) }).toEqual(theirs.result);
  return { ours: ours.err, theirs: theirs.err };
}
