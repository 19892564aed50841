/** Measures tsgettext against its peers on Debian's WordPress: `npm run bench -- [NAME...]`. */
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import { javascriptRows, phpRows } from './extraction.ts';
import type { Measure, Row } from './measure.ts';
import { syncMemory } from './memory.ts';
import { staleRows, upToDateRows } from './merging.ts';
import { parsingRows } from './parsing.ts';
import { scalingRows } from './scaling.ts';

/** Each gives rows of the table, or a sentence to go below it. */
const benchmarks = new Map<string, () => Row[] | Promise<Row[]> | string>([
  ['php', phpRows],
  ['javascript', javascriptRows],
  ['stale', staleRows],
  ['current', upToDateRows],
  ['parse', parsingRows],
  ['scaling', scalingRows],
  ['memory', syncMemory],
]);

function formatMeasure({ seconds, megabytes }: Measure): string {
  const time = seconds < 0.1 ? `${(seconds * 1000).toFixed(1)} ms` : `${seconds.toFixed(2)} s`;
  return megabytes === undefined ? time : `${time}, ${Math.round(megabytes)} MB`;
}

function formatRatio(ratio: number): string {
  return ratio < 1 ? `${(1 / ratio).toFixed(1)}x faster` : `${ratio.toFixed(1)}x its time`;
}

function formatRow({ work, ours, peerName, peer, target }: Row): string {
  const ratio = ours.seconds / peer.seconds;
  const verdict =
    target === undefined
      ? ''
      : `${formatRatio(target).replace('.0', '')}: ${ratio <= target ? 'met' : 'missed'}`;
  return `| ${[work, formatMeasure(ours), `${peerName}: ${formatMeasure(peer)}`, formatRatio(ratio), verdict].join(' | ')} |`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : [...benchmarks.keys()];
const chosen = names.flatMap((name) => benchmarks.get(name) ?? []);
if (chosen.length < names.length) {
  console.error(`usage: npm run bench -- [${[...benchmarks.keys()].join(' | ')}]...`);
  process.exit(2);
}

const [gettext] = execFileSync('msgfmt', ['--version'], { encoding: 'utf8' }).match(/[\d.]+$/m) ?? [];
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? os.arch()}, Node ${process.version}, GNU gettext ${gettext ?? ''}\n`,
);
console.log('| Work | tsgettext | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |');
for (const benchmark of chosen) {
  const result = await benchmark();
  console.log(typeof result === 'string' ? `\n${result}` : result.map(formatRow).join('\n'));
}
