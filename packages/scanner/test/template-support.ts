import { expect, test } from '@jest/globals';
import { compareWithCompiler } from '../../../scripts/agreement/compilers/index.ts';
import { scanSource } from '../src/index.ts';

/** A name, a source, and its messages in order: a msgid, or fields of an occurrence. */
export type Case = [string, string, (string | object)[], { computed?: object[]; problems?: number[] }?];

/** One test per case. Unless the case says otherwise, nothing may be computed and no problem reported. */
export function testCases(options, cases: Case[]) {
  for (const [name, source, messages, { computed = [], problems = [] } = {}] of cases) {
    test(name, async () => {
      const scan = await scanSource(source, options);
      expect(scan.occurrences).toMatchObject(
        messages.map((msgid) => (typeof msgid === 'string' ? { msgid } : msgid)),
      );
      expect(scan.computed).toMatchObject(computed);
      expect(scan.problems.map(({ line }) => line)).toEqual(problems);
    });
  }
}

/** Tests that the cases' lines are the same whatever the line ends are. */
export function testLineEnds(options, cases: Case[]) {
  test.each([
    ['CRLF', '\r\n'],
    ['CR', '\r'],
  ])('lines and comments are the same with %s', async (_, lineEnd) => {
    const places = async (source) =>
      (await scanSource(source, options)).occurrences.map(({ line, comments }) => [line, comments]);
    for (const [name, source] of cases) {
      expect([name, await places(source.replace(/\r?\n/g, lineEnd))]).toEqual([name, await places(source)]);
    }
  });
}

/** Expects the real compiler to accept each source, and to call for the very messages that the scanner finds. */
export async function expectAgreement(language, sources: string[]) {
  let found = 0;
  for (const source of sources) {
    const { ours, theirs, error } = await compareWithCompiler(language, source);
    expect({ source, messages: ours, error }).toEqual({ source, messages: theirs });
    found += theirs.length;
  }
  expect(found).toBeGreaterThan(0);
}
