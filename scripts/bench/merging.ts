import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { TEN_LOCALES } from '../agreement/catalogs.ts';
import { assertSameTranslations } from './compare.ts';
import { catalogs, flatProject, template, type Files } from './inputs.ts';
import { race, runOnce, TSGETTEXT, workspace, writeAll, type Row, type Runner } from './measure.ts';

const GNU_STEPS = 'msgmerge -q --previous -U --backup=off "$1" messages.pot && msgfmt "$1" -o "${1%.po}.mo"';

/** A runner that starts from `files` each time, with nothing compiled. */
function from(files: Files, command: string[]): Runner {
  const cwd = workspace();
  function prepare(): void {
    for (const name of fs.readdirSync(cwd)) fs.rmSync(path.join(cwd, name), { recursive: true });
    writeAll(cwd, files);
  }
  return { cwd, command, prepare };
}

/** With no sources in the folder, `sync` merges the template that is there, and compiles. */
export function mergeAndCompile(files: Files): Runner {
  return from(files, [...TSGETTEXT, 'sync', '--no-cache']);
}

function raceGnu(rounds: number, files: Files, ours: Runner): Pick<Row, 'ours' | 'peer' | 'peerName'> {
  const peer = from(files, [
    'sh',
    '-c',
    `ls *.po | xargs -n 1 -P ${os.availableParallelism()} sh -c '${GNU_STEPS}' sh`,
  ]);
  const result = race(rounds, ours, peer);
  for (const name of fs.readdirSync(peer.cwd).filter((file) => /\.[mp]o$/.test(file))) {
    assertSameTranslations(path.join(ours.cwd, name), path.join(peer.cwd, name));
  }
  return { ...result, peerName: 'msgmerge and msgfmt' };
}

export function staleRows(): Row[] {
  const files = flatProject(
    template(),
    catalogs((locale) => TEN_LOCALES.includes(locale)),
  );
  return [
    {
      work: 'Merge and compile 10 stale locales',
      target: 1 / 6,
      ...raceGnu(3, files, mergeAndCompile(files)),
    },
  ];
}

/** The largest catalogs, merged with the template. */
export function upToDate(count: number): Files {
  const files = flatProject(
    template(),
    catalogs((_, rank) => rank < count),
  );
  const cwd = workspace(files);
  runOnce({ cwd, command: [...TSGETTEXT, 'merge'] });
  return files.map(([file]) => [file, fs.readFileSync(path.join(cwd, file))]);
}

export function upToDateRows(): Row[] {
  const files = upToDate(40);
  const first = raceGnu(3, files, mergeAndCompile(files));
  const rerun = { cwd: workspace(files), command: [...TSGETTEXT, 'sync'] };
  runOnce(rerun);
  return [
    { work: 'Merge and compile 40 locales that are up to date, no cache', target: 1 / 3, ...first },
    {
      work: 'The same again, with the cache and the outputs there',
      target: 1 / 3,
      ...raceGnu(3, files, rerun),
    },
  ];
}
