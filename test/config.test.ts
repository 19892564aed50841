import path from 'node:path';
import { expect, test } from '@jest/globals';
import { msgids, phpUsing } from './support/catalogs.ts';
import { bin, folder } from './support/folder.ts';
import { run } from './support/programs.ts';

const source = { 'src/app/a.php': `<?php tr('Tea');` };
const json = '{ "localeDir": "po", "keywords": ["tr"] }';

test.each([
  ['tsgettext.config.json', `// Ours\r\n{ "localeDir": "po", "keywords": ["tr",], }`],
  ['tsgettext.config.json', Buffer.from(`\uFEFF${json}`, 'utf16le')],
  [
    'tsgettext.config.json',
    String.raw`{ "localeDir": ".\\po\\", "keywords": ["tr"], "sources": [{ "include": ["src\\app"] }] }`,
  ],
  ['package.json', `\uFEFF{ "tsgettext": ${json} }`],
  ['tsgettext.config.js', `module.exports = ${json};`],
  ['tsgettext.config.js', `const config = ${json}; module.exports = config;`],
  ['tsgettext.config.js', `export default ${json};`],
  [
    'tsgettext.config.mjs',
    `import { defineConfig } from 'tsgettext';\nexport default defineConfig(${json});`,
  ],
  [
    'tsgettext.config.ts',
    `import type { Config } from 'tsgettext';\nexport default ${json} satisfies Config;`,
  ],
])('%s is read (%#)', (name, content) => {
  const project = folder({ ...source, [name]: content });
  project.ok('extract');
  expect(msgids(project.read('po/messages.pot'))).toEqual(['Tea']);
});

test('a config imports TypeScript with any extension, and requires as Node does', () => {
  const project = folder({
    'a.php': phpUsing('Tea'),
    'de.ts': `export const de: string = 'de';`,
    'de/notes.txt': '',
    'fr.ts': `export const fr: string = 'fr';`,
    'pl.js': `module.exports = 'pl';`,
    'tsgettext.config.ts': [
      `import { createRequire } from 'node:module';`,
      `import { de } from './de';`,
      `import { fr } from './fr.js';`,
      `export default { catalogs: '{locale}.po', locales: [de, fr, createRequire(import.meta.url)('./pl')] };`,
    ].join('\n'),
  });
  expect(project.ok('sync', '--quiet').err).toBe('');
  expect(['de', 'fr', 'pl'].filter((locale) => !project.exists(`locales/${locale}.po`))).toEqual([]);
});

test("paths are the config's, and messages name files from the current folder", () => {
  const project = folder({ ...source, 'tsgettext.config.json': json });
  const { err } = run(process.execPath, [bin, 'extract'], { cwd: project.at('src') });
  expect(err).toContain(`created ${path.posix.join('..', 'po/messages.pot')}`);
  expect(project.read('po/messages.pot')).toContain('#: src/app/a.php:1');
});

test.each([
  [
    '{\n"localDir": "po"}',
    /tsgettext\.config\.json:2:1: error: "localDir" is not a known key\. Did you mean "localeDir"\?/,
  ],
  ['{"locales": "de"}', /"locales" must be a list/],
  ['{"locales": ["../x"]}', /"locales\[0\]" must be a plain name/],
  ['{"catalogs": "../{locale}.po"}', /must lie under localeDir/],
  ['{"outputs": [{"format": "moo"}]}', /"outputs\[0\]\.format" must be one of/],
  ['{"rules": {"stale-templat": "off"}}', /Did you mean "stale-template"/],
  ['{"locales": ["de"]\n"keep": []}', /json:2:1: error: the config is not valid JSON/],
])('%s is refused', (content, message) => {
  const { code, err } = folder({ 'tsgettext.config.json': content, 'a.php': phpUsing('Tea') }).run('sync');
  expect(code).toBe(2);
  expect(err).toMatch(message);
});

test('a config that throws gives its line, and no stack trace', () => {
  const { code, err } = folder({ 'tsgettext.config.ts': 'const a: number = 1;\nexport default b;' }).run(
    'sync',
  );
  expect([code, err]).toEqual([
    2,
    'tsgettext.config.ts:2: error: cannot load the config: b is not defined\n',
  ]);
});

test('two configs are one too many', () => {
  const { code, err } = folder({ 'tsgettext.config.json': json, 'package.json': { tsgettext: {} } }).run(
    'sync',
  );
  expect(code).toBe(2);
  expect(err).toContain('several configs');
});

test('more extensions are scanned once they have a language', () => {
  const project = folder({
    'a.module': phpUsing('Tea'),
    'tsgettext.config.json': { extensions: { '.module': 'php' } },
  });
  project.ok('extract');
  expect(project.read('locales/messages.pot')).toContain('#: a.module:');
});
