import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { entries, GERMAN, phpUsing, poEntries } from './support/catalogs.ts';
import { bin, folder, repository } from './support/folder.ts';
import { poHeader } from './support/po.ts';
import { describeWith } from './support/programs.ts';

const texts = Array.from({ length: 3000 }, (_, index) => `Text number ${index}`);
const old = poHeader() + poEntries(Object.fromEntries(texts.map((text) => [text, `${text} auf Deutsch`])));
const stale = () => folder({ 'a.php': phpUsing(...texts, 'New'), [GERMAN]: old });
const start = (cwd: string, args: string[]) =>
  spawn(process.execPath, args, { cwd, stdio: 'ignore', env: { ...process.env, SOURCE_DATE_EPOCH: '0' } });

test('killed in the middle of a write, a catalog is the old or the new one, and the next run goes on', async () => {
  const project = stale();
  const catalogs = path.dirname(project.at(GERMAN));
  project.ok('extract');
  await once(start(project.dir, [bin, 'merge']), 'exit');
  const merged = project.read(GERMAN);
  expect(merged).not.toBe(old);

  let killed = 0;
  // Each step of a write is an event in the folder: locking, creating, writing, renaming.
  for (let step = 1; step <= 8; step++) {
    project.write(GERMAN, old);
    const child = start(project.dir, [bin, 'merge']);
    let events = 0;
    const watcher = fs.watch(catalogs, () => ++events === step && child.kill('SIGKILL'));
    const [, signal] = await once(child, 'exit');
    watcher.close();
    if (signal) killed++;
    expect([old, merged].includes(project.read(GERMAN))).toBe(true);
  }
  expect(killed).toBeGreaterThan(0);
  project.write(GERMAN, old);
  project.ok('merge');
  expect(entries(project.read(GERMAN))).toHaveLength(texts.length + 1);
  expect(fs.readdirSync(catalogs)).toEqual(['messages.po']);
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

  test('when the disk takes no more, the catalog stays whole', () => {
    const project = stale();
    project.ok('extract');
    const { code, err } = shell(project, 'ulimit -f 20; "$0" "$1" merge');
    expect([code, project.read(GERMAN) === old]).toEqual([1, true]);
    expect(err).toContain(`${GERMAN}: error: cannot write the file`);
    expect(fs.readdirSync(path.dirname(project.at(GERMAN)))).toEqual(['messages.po']);
  });

  test('a full disk behind stdout is an error', () => {
    const { code, err } = shell(stale(), '"$0" "$1" extract -q -o - > /dev/full');
    expect(code).toBe(1);
    expect(err).toMatch(/^error: cannot write the output: .*space.*\n$/);
  });

  test('a closed pipe is quiet', () => {
    expect(shell(stale(), '"$0" "$1" extract -q -o - | head -n 1')).toMatchObject({ code: 0, err: '' });
  });
});

test('a file that cannot be read is reported, and the rest is done', () => {
  const project = folder({ 'a.php': phpUsing('Tea'), 'secret.php': phpUsing('Hidden'), 'locked/b.php': '' });
  // Root reads everything, so the command runs as another user, from a copy that this user can reach.
  fs.cpSync(path.join(repository, 'dist'), project.at('.tool'), { recursive: true });
  project.write('.tool/package.json', { type: 'module' });
  fs.chmodSync(project.dir, 0o777);
  for (const name of ['secret.php', 'locked']) fs.chmodSync(project.at(name), 0);
  const becomeNobody = "data:text/javascript,if (process.getuid() === 0) process.setuid('nobody')";
  const { code, out, err } = project.exec(
    process.execPath,
    '--import',
    becomeNobody,
    '.tool/tsgettext.js',
    'extract',
    '-o',
    '-',
  );
  fs.chmodSync(project.at('locked'), 0o700);
  expect([code, entries(out).length]).toEqual([1, 1]);
  expect(err).toMatch(/locked\/?: error: cannot read.*permission denied\nsecret\.php: error: cannot read/);
});
