type Operator = [precedence: number, operate: (a: number, b: number) => number | boolean];

const operators: Partial<Record<string, Operator>> = {
  '||': [1, (a, b) => !!(a || b)],
  '&&': [2, (a, b) => !!(a && b)],
  '==': [3, (a, b) => a === b],
  '!=': [3, (a, b) => a !== b],
  '<': [4, (a, b) => a < b],
  '<=': [4, (a, b) => a <= b],
  '>': [4, (a, b) => a > b],
  '>=': [4, (a, b) => a >= b],
  '+': [5, (a, b) => a + b],
  // C's numbers are unsigned here, so "n - 2 < 3" is false for 1.
  '-': [5, (a, b) => (a < b ? 2 ** 64 : a - b)],
  '*': [6, (a, b) => a * b],
  '/': [6, (a, b) => Math.trunc(a / b)],
  '%': [6, (a, b) => a % b],
};

/**
 * The form that a `Plural-Forms` value gives for `n`; English's if there is none. The expression is computed as it is
 * read, and not validated: the compiler has done that, and has limited how deep it nests.
 */
export function pluralIndex(pluralForms: string | undefined, n: number): number {
  const expression = /\bplural\s*=([^;]+)/.exec(pluralForms ?? '')?.[1] ?? 'n!=1';
  const tokens = expression.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  let position = 0;

  function operand(): number {
    const token = tokens[position++];
    if (token === 'n') return Math.abs(n);
    if (token === '!') return Number(!operand());
    return token === '(' ? conditional() : Number(token);
  }

  function binary(precedence: number): number {
    let left = operand();
    for (;;) {
      const operator = operators[tokens[position] ?? ''];
      if (!operator || operator[0] <= precedence) return left;
      position++;
      left = Number(operator[1](left, binary(operator[0])));
    }
  }

  /** Also takes the `)` or `:` that ends the expression. */
  function conditional(): number {
    const test = binary(0);
    if (tokens[position++] !== '?') return test;
    const whenTrue = conditional();
    const whenFalse = conditional();
    return test ? whenTrue : whenFalse;
  }

  return conditional();
}
