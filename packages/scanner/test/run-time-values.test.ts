// A msgid is the string that the program passes at run time.
import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { describeWith, run } from '../../../test/support/programs.ts';
import { msgidsOf } from './code-support.ts';
import { javascriptLiteral, phpLiteral } from './programs.ts';

/** Calls with literals, alone and joined. */
function calls(literal: fc.Arbitrary<string>, join: string) {
  const call = fc
    .tuple(literal, literal, literal, fc.nat(3))
    .map(
      ([a, b, c, form]) =>
        [a, `${a}${join}${b}`, `(${a}${join}7)${join}${b}`, `${a}${join}(${b}${join}${c})`][form],
    )
    .map((argument) => `__(${argument});\n`);
  return fc.sample(call, { seed: 11, numRuns: 400 }).join('');
}

describeWith(['php'], 'against PHP', () => {
  test.each([false, true])('with parseAll %s', async (parseAll) => {
    const source = `<?php function __($text) { echo json_encode($text), "\\n"; }\n${calls(phpLiteral, ' . ')}`;
    const { out } = run('php', [], { input: source });
    const passed = JSON.parse(`[${out.trim().replaceAll('\n', ',')}]`);
    expect(passed).toHaveLength(400);
    expect(await msgidsOf(source, { file: 'a.php', parseAll })).toEqual(passed);
  });
});

test.each([false, true])('against Node, with parseAll %s', async (parseAll) => {
  const source = calls(javascriptLiteral, ' + ');
  const passed: string[] = [];
  runInNewContext(source, { __: (text: string) => passed.push(text) });
  expect(passed).toHaveLength(400);
  expect(await msgidsOf(source, { file: 'a.js', parseAll })).toEqual(passed);
});
