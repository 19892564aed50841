import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { CLDR_RULES } from '../../catalog/src/plural/cldr-rules.ts';
import { parsePluralForms, pluralFormsFor } from '../../catalog/src/plural/index.ts';
import { pluralIndex } from '../src/plural.ts';

function disagreements(headers: string[], numbers: number[]) {
  return headers.filter((header) => {
    const { forms } = parsePluralForms(header);
    return numbers.some((n) => pluralIndex(header, n) !== forms.evaluate(n));
  });
}

test("agrees with the compiler's evaluator on every known rule", () => {
  const locales = ['pt_BR', ...CLDR_RULES.flatMap(([names]) => names.split(' '))];
  const headers = [...new Set([...CLDR_RULES.map(([, header]) => header), ...locales.map(pluralFormsFor)])];
  const large = [1000, 1001, 21_000, 100_000, 1_000_000, 2_000_001, Number.MAX_SAFE_INTEGER];
  expect(headers.length).toBeGreaterThan(30);
  expect(disagreements(headers, [...Array(230).keys(), ...large])).toEqual([]);
});

test('agrees with it on precedence and association', () => {
  const { expression } = fc.letrec((tie) => {
    const inner = tie('expression');
    const operator = fc.constantFrom(...'|| && == != < <= > >= + *'.split(' '));
    const joined = (...parts) =>
      fc
        .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
        .map((all) => all.join(''));
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('n', 'n', '0', '1', '2', '10', 'n % 10', 'n / 3'),
        joined(inner, operator, inner),
        joined(inner, ' ? ', inner, ' : ', inner),
        joined('(', inner, ')'),
        joined('!', inner),
      ),
    };
  });
  const expressions = [
    ...fc.sample(expression, { seed: 1, numRuns: 1000 }),
    'n-2<3',
    '20-n-1',
    'n ? 6/n : 0',
  ];
  expect(
    disagreements(
      expressions.map((text) => `nplurals=9; plural=${text};`),
      [0, 1, 2, 5, 11],
    ),
  ).toEqual([]);
});

test('never runs the expression as code', () => {
  expect(pluralIndex('nplurals=2; plural=globalThis.ran=1;', 1)).toBeNaN();
  expect(globalThis.ran).toBeUndefined();
});
