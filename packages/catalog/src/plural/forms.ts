import type { Catalog } from '../catalog.ts';
import { getHeader } from '../header.ts';
import { parseExpression, type Evaluator } from './expression.ts';

/** The most plural forms that a header may declare. No language has more than six. */
export const MAX_PLURAL_FORMS = 100;

/** A language's plural rule, as a `Plural-Forms` header gives it. */
export interface PluralForms {
  nplurals: number;
  /** The text after `plural=`. It holds nothing but `n`, digits, spaces and C's operators. */
  expression: string;
  /** The form for `n` things. It is always a valid index: where the rule gives none, it is 0. */
  index(n: number): number;
  /** What the rule itself gives for `n`, even if out of range. Undefined after a division by zero. */
  evaluate(n: number): number | undefined;
}

export type ParsedPluralForms =
  { forms: PluralForms; error?: undefined } | { forms?: undefined; error: string };

function createForms(nplurals: number, expression: string, evaluator: Evaluator): PluralForms {
  function evaluate(n: number): number | undefined {
    const value = evaluator(Number.isFinite(n) ? BigInt.asUintN(64, BigInt(Math.trunc(Math.abs(n)))) : 0n);
    return value === undefined ? undefined : Number(value);
  }
  function index(n: number): number {
    const value = evaluate(n) ?? 0;
    return value < nplurals ? value : 0;
  }
  return { nplurals, expression, index, evaluate };
}

/** The rule of English, which gettext uses for a catalog that has none. */
const ENGLISH = createForms(2, '(n != 1)', (n) => (n === 1n ? 0n : 1n));

function attribute(value: string, name: 'nplurals' | 'plural'): string | undefined {
  return new RegExp(`\\b${name}[ \\t]*=([^;\\n]*)`).exec(value)?.[1]?.trim();
}

/** Reads the value of a `Plural-Forms` header. The expression is parsed, and never run as code. */
export function parsePluralForms(value: string): ParsedPluralForms {
  const count = attribute(value, 'nplurals');
  const expression = attribute(value, 'plural');
  if (count === undefined) return { error: '"nplurals=" is missing' };
  if (expression === undefined) return { error: '"plural=" is missing' };
  const nplurals = Number(/^\d+/.exec(count)?.[0] ?? 0);
  if (nplurals < 1 || nplurals > MAX_PLURAL_FORMS) {
    return { error: `nplurals must be a number from 1 to ${MAX_PLURAL_FORMS}` };
  }
  const evaluator = parseExpression(expression);
  if (typeof evaluator === 'string') return { error: evaluator };
  return { forms: createForms(nplurals, expression, evaluator) };
}

/** The rule in a catalog's header. Where that is missing or cannot be read, English's. */
export function pluralFormsOf(catalog: Pick<Catalog, 'header'>): PluralForms {
  return parsePluralForms(getHeader(catalog, 'Plural-Forms') ?? '').forms ?? ENGLISH;
}

/** Writes a rule as every runtime reads it: `nplurals` first, no space around `=`, and both semicolons. */
export function formatPluralForms({ nplurals, expression }: PluralForms): string {
  return `nplurals=${nplurals}; plural=${expression};`;
}
