import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { entries, GERMAN, phpUsing, poEntries } from './support/catalogs.ts';
import { bin, folder, repository } from './support/folder.ts';
import { poHeader } from './support/po.ts';
import { describeWith, run } from './support/programs.ts';

const texts = Array.from({ length: 3000 }, (_, index) => `Text number ${index}`);
const old = poHeader() + poEntries(Object.fromEntries(texts.map((text) => [text, `${text} auf Deutsch`])));
const stale = () => folder({ 'a.php': phpUsing(...texts, 'New'), [GERMAN]: old });
const start = (cwd: string, args: string[]) =>
  spawn(process.execPath, args, { cwd, stdio: 'ignore', env: { ...process.env, SOURCE_DATE_EPOCH: '0' } });

const LARAVEL = { 'tsgettext.config.json': { preset: 'laravel' } };
const json = (translate: (text: string) => string) =>
  `${JSON.stringify(Object.fromEntries(texts.map((text) => [text, translate(text)])), null, 4)}\n`;
const oldJson = json((text) => `${text} auf Deutsch`);

/** Each way to change a catalog, with the files that it needs. */
const writers = [
  { line: 'merge', file: GERMAN, before: old, files: {} },
  { line: 'merge', file: 'lang/de.json', before: oldJson, files: LARAVEL },
  { line: 'import new.csv', file: GERMAN, before: old, files: { 'new.csv': `key,de\n${texts[0]},Neu\n` } },
  { line: `msgmerge -U --backup=off ${GERMAN} locales/messages.pot`, file: GERMAN, before: old, files: {} },
];

function prepare({ file, before, files }: (typeof writers)[number]) {
  const project = folder({
    'a.php': phpUsing(...texts, 'New').replaceAll('_(', '__('),
    [file]: before,
    ...files,
  });
  if (file === GERMAN) project.ok('extract');
  return project;
}

test.each(writers)(
  'killed in $line, $file is the old or the new one, and the next run goes on',
  async (writer) => {
    const { line, file, before } = writer;
    const project = prepare(writer);
    const catalogs = path.dirname(project.at(file));
    const args = [bin, ...line.split(' ')];
    expect(await once(start(project.dir, args), 'exit')).toEqual([0, null]);
    const after = project.read(file);
    expect(after === before).toBe(false);

    let killed = 0;
    // Each step of a write is an event in the folder: locking, creating, writing, renaming.
    for (let step = 2; step <= 6; step++) {
      project.write(file, before);
      const child = start(project.dir, args);
      let events = 0;
      const watcher = fs.watch(catalogs, () => ++events === step && child.kill('SIGKILL'));
      const [, signal] = await once(child, 'exit');
      watcher.close();
      if (signal) killed++;
      expect([before, after].includes(project.read(file))).toBe(true);
    }
    expect(killed).toBeGreaterThan(0);
    project.write(file, before);
    expect(await once(start(project.dir, args), 'exit')).toEqual([0, null]);
    expect(project.read(file) === after).toBe(true);
    expect(fs.readdirSync(catalogs)).toEqual([path.basename(file)]);
  },
);

test("imports at the same time into Laravel's files lose no translation", async () => {
  const project = folder({ ...LARAVEL, 'lang/de.json': json((text) => text) });
  const runs = texts.slice(0, 4).map((text, index) => {
    project.write(`${index}.csv`, `key,de\n${text},by run ${index}\n`);
    return once(start(project.dir, [bin, 'import', `${index}.csv`]), 'exit');
  });
  expect((await Promise.all(runs)).map(([code]) => code)).toEqual([0, 0, 0, 0]);
  expect(Object.values(project.json('lang/de.json')).slice(0, 4)).toEqual(
    [0, 1, 2, 3].map((index) => `by run ${index}`),
  );
});

test('runs at the same time lose no translation', async () => {
  const project = folder({
    'a.php': phpUsing(...texts),
    [GERMAN]: poHeader() + poEntries(Object.fromEntries(texts.map((text) => [text, '']))),
  });
  project.ok('extract');
  // Each run brings the translation of one text.
  const runs = texts.slice(0, 6).map((text, index) => {
    project.write(`${index}.txt`, poHeader() + poEntries({ [text]: `by run ${index}` }));
    return once(start(project.dir, [bin, 'merge', '-N', '-C', `${index}.txt`]), 'exit');
  });
  expect((await Promise.all(runs)).map(([code]) => code)).toEqual([0, 0, 0, 0, 0, 0]);
  expect(entries(project.read(GERMAN)).flatMap(({ msgstr }) => msgstr[0] || [])).toEqual(
    [0, 1, 2, 3, 4, 5].map((index) => `by run ${index}`),
  );
});

describeWith(['bash', '/dev/full'], 'in a shell', () => {
  const shell = (project: ReturnType<typeof folder>, line: string) =>
    project.exec('bash', '-o', 'pipefail', '-c', line, process.execPath, bin);

  test.each(writers)('when the disk takes no more from $line, $file stays whole', (writer) => {
    const { line, file, before } = writer;
    const project = prepare(writer);
    const { code, err } = shell(project, `ulimit -f 20; "$0" "$1" ${line}`);
    expect([code, project.read(file) === before]).toEqual([1, true]);
    expect(err).toContain(`${file}: error: cannot write the file`);
    expect(fs.readdirSync(path.dirname(project.at(file)))).toEqual([path.basename(file)]);
  });

  test('a full disk behind stdout is an error', () => {
    const { code, err } = shell(stale(), '"$0" "$1" extract -q -o - > /dev/full');
    expect(code).toBe(1);
    expect(err).toMatch(/^error: cannot write the output: .*space.*\n$/);
  });

  test.each(['extract -q -o -', 'export -q -o -', `msgcat ${GERMAN}`])(
    'a closed pipe behind %s is quiet',
    (line) => {
      expect(shell(stale(), `"$0" "$1" ${line} | head -n 1`)).toMatchObject({ code: 0, err: '' });
    },
  );
});

/** Root may do everything, so the command runs as another user, from a copy that this user can reach. */
function runUnprivileged(
  project: ReturnType<typeof folder>,
  modes: Record<string, number>,
  args: string[],
  cwd = '.',
) {
  fs.cpSync(path.join(repository, 'dist'), project.at('.tool'), { recursive: true });
  project.write('.tool/package.json', { type: 'module' });
  fs.chmodSync(project.dir, 0o777);
  for (const [name, mode] of Object.entries(modes)) fs.chmodSync(project.at(name), mode);
  const becomeNobody = "data:text/javascript,if (process.getuid() === 0) process.setuid('nobody')";
  const tool = project.at('.tool/tsgettext.cjs');
  const result = run(process.execPath, ['--import', becomeNobody, tool, ...args], { cwd: project.at(cwd) });
  for (const name of Object.keys(modes)) fs.chmodSync(project.at(name), 0o700);
  return result;
}

test('a file that cannot be read is reported, and the rest is done', () => {
  const project = folder({ 'a.php': phpUsing('Tea'), 'secret.php': phpUsing('Hidden'), 'locked/b.php': '' });
  const { code, out, err } = runUnprivileged(project, { 'secret.php': 0, locked: 0 }, ['extract', '-o', '-']);
  expect([code, entries(out).length]).toEqual([1, 1]);
  expect(err).toMatch(/locked\/?: error: cannot read.*permission denied\nsecret\.php: error: cannot read/);
});

test.each([
  ['listed', 0, /locales\/de: error: cannot read the folder: permission denied\n$/],
  ['written to', 0o555, /messages\.pot: error: cannot write the file: permission denied/],
])('a folder of catalogs that cannot be %s is an error', (_, mode, message) => {
  const project = folder({ 'a.php': phpUsing('Tea'), [GERMAN]: poHeader() });
  const result = runUnprivileged(project, { [mode ? 'locales' : 'locales/de']: mode }, ['sync']);
  expect(result).toMatchObject({ code: 1, err: expect.stringMatching(message) });
});

test('the search for a config ends below a folder that cannot be listed', () => {
  const project = folder({ 'home/me/a.php': phpUsing('Tea') });
  const { code, out } = runUnprivileged(project, { home: 0o111 }, ['extract', '-o', '-'], 'home/me');
  expect([code, entries(out).length]).toEqual([0, 1]);
});
