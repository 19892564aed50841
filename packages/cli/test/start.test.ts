import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { phpUsing } from '../../../test/support/catalogs.ts';
import { folder, repository } from '../../../test/support/folder.ts';
import { BYTECODE_FILE, loadProgram } from '../src/start/load-program.ts';

test('the engine takes the bytecode that the build saved', () => {
  expect(loadProgram(pathToFileURL(`${repository}/dist/`)).script.cachedDataRejected).toBe(false);
});

test('the command works without bytecode, as it must under another version of Node', () => {
  const project = folder({ 'a.php': phpUsing('Tea') });
  fs.cpSync(`${repository}/dist`, project.at('.tool'), { recursive: true });
  fs.rmSync(project.at(`.tool/${BYTECODE_FILE}`));
  expect(project.exec(process.execPath, '.tool/tsgettext.cjs', 'extract', '-o', '-').out).toContain(
    'msgid "Tea"',
  );
});
