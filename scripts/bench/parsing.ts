import assert from 'node:assert/strict';
import { parsePo as parseWithPeer } from 'pofile-ts';
import { median, type Row } from './measure.ts';
import { upToDate } from './merging.ts';

const ROUNDS = 41;

function seconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** Both read the same text in this process, in turn. */
export async function parsingRows(): Promise<Row[]> {
  const built = new URL('../../dist/catalog.js', import.meta.url).href;
  const { parsePo } = (await import(built)) as typeof import('@tsgettext/catalog/public');
  const [, bytes = ''] = upToDate(1).find(([file]) => file.endsWith('.po')) ?? [];
  const text = bytes.toString();
  assert.deepEqual(
    [...parsePo(text).catalog.messages.values()].map(({ msgid, msgstr }) => [msgid, msgstr]),
    parseWithPeer(text).items.map(({ msgid, msgstr }) => [msgid, msgstr]),
  );
  const laps = Array.from({ length: ROUNDS }, () => ({
    ours: seconds(() => parsePo(text)),
    peer: seconds(() => parseWithPeer(text)),
  }));
  return [
    {
      work: `Parse a ${(bytes.length / 1e6).toFixed(1)} MB PO file, in process`,
      peerName: 'pofile-ts',
      ours: { seconds: median(laps.map(({ ours }) => ours)) },
      peer: { seconds: median(laps.map(({ peer }) => peer)) },
      target: 1,
    },
  ];
}
