import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { GERMAN, poEntries } from './support/catalogs.ts';
import { bin, folder } from './support/folder.ts';
import { poHeader } from './support/po.ts';
import { run } from './support/programs.ts';

/** The project lies this deep in its temporary folder, so that a name that got out would still land inside. */
const ROOT = 'a/b/c/d/e';
const OUT = '../../../out';

const tea = poEntries({ Tea: 'Tee' });
const xliff = (attributes: string) =>
  `<xliff version="1.2"><file ${attributes}><body><trans-unit id="1"><source>Tea</source><target>Tee</target></trans-unit></body></file></xliff>`;
const laravelKeys = [`${OUT}::a.b`, `${OUT}.b`, `shop::../../${OUT}.b`, `nav/../${OUT}.b`];

test.each([
  ['a flag', `sync --locale ${OUT}`, 2, {}],
  ['the config', 'sync', 2, { 'tsgettext.config.json': { locales: [OUT], domain: OUT } }],
  ['a call', 'sync', 1, { 'a.php': `<?php dgettext('${OUT}', 'Tea');` }],
  ['a header', 'compile x.po --format wp-json', 0, { 'x.po': `${poHeader(`/../${OUT}`)}#: a.js:1\n${tea}` }],
  ['a domain directive', 'msgfmt x.po', 1, { 'x.po': `domain "${OUT}"\n${tea}` }],
  ['a CSV title', 'import --add x.csv', 0, { 'x.csv': `key,de,${OUT}\nTea,Tee,Tee\n` }],
  ['a CSV cell', 'import --add x.csv', 1, { 'x.csv': `domain,key,de\n../${OUT},Tea,Tee\n` }],
  ['an XLIFF language', 'import --add x.xlf', 1, { 'x.xlf': xliff(`target-language="${OUT}"`) }],
  [
    'a Laravel key in a call',
    'sync --preset laravel --locale de',
    0,
    { 'a.php': `<?php ${laravelKeys.map((key) => `__('${key}');`).join('')}` },
  ],
  [
    'a Laravel key in a sheet',
    'import --preset laravel --add x.csv',
    1,
    { 'lang/de.json': {}, 'x.csv': `key,de\n${laravelKeys.map((key) => `${key},Tee\n`).join('')}` },
  ],
])('a path in place of a name, in %s, leads to no file elsewhere', (_, line, code, files) => {
  const top = folder();
  for (const [name, content] of Object.entries({ [GERMAN]: poHeader() + tea, ...files }))
    top.write(path.join(ROOT, name), content);
  const result = run(process.execPath, [bin, ...line.split(' ')], { cwd: top.at(ROOT) });
  const strays = fs
    .readdirSync(top.dir, { recursive: true })
    .filter((file) => /\bout\b/.test(file) || !(file.startsWith(ROOT) || ROOT.startsWith(file)));
  expect({ ...result, strays }).toMatchObject({ code, strays: [] });
});
