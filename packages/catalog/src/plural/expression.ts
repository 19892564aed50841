/** The longest plural expression that is read. Real ones have under 500 characters. */
const MAX_EXPRESSION_LENGTH = 4096;
/** How deep parentheses, `!` and `?:` may nest. Real expressions stay under 10. */
const MAX_EXPRESSION_DEPTH = 100;

/** Computes an expression in C's 64-bit `unsigned long`. A division by zero gives undefined. */
export type Evaluator = (n: bigint) => bigint | undefined;

type Combine = (left: Evaluator, right: Evaluator) => Evaluator;

const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);
const truth = (value: boolean): bigint => (value ? 1n : 0n);

function arithmetic(operate: (a: bigint, b: bigint) => bigint | undefined): Combine {
  return (left, right) => (n) => {
    const a = left(n);
    const b = right(n);
    return a === undefined || b === undefined ? undefined : operate(a, b);
  };
}

/** `&&` and `||` leave their right side alone once the left one has the deciding value. */
function logical(deciding: boolean): Combine {
  return (left, right) => (n) => {
    const a = left(n);
    const value = a === undefined || (a !== 0n) === deciding ? a : right(n);
    return value === undefined ? undefined : truth(value !== 0n);
  };
}

const BINARY_OPERATORS = new Map<string, { precedence: number; combine: Combine }>([
  ['||', { precedence: 1, combine: logical(true) }],
  ['&&', { precedence: 2, combine: logical(false) }],
  ['==', { precedence: 3, combine: arithmetic((a, b) => truth(a === b)) }],
  ['!=', { precedence: 3, combine: arithmetic((a, b) => truth(a !== b)) }],
  ['<', { precedence: 4, combine: arithmetic((a, b) => truth(a < b)) }],
  ['<=', { precedence: 4, combine: arithmetic((a, b) => truth(a <= b)) }],
  ['>', { precedence: 4, combine: arithmetic((a, b) => truth(a > b)) }],
  ['>=', { precedence: 4, combine: arithmetic((a, b) => truth(a >= b)) }],
  ['+', { precedence: 5, combine: arithmetic((a, b) => unsigned(a + b)) }],
  ['-', { precedence: 5, combine: arithmetic((a, b) => unsigned(a - b)) }],
  ['*', { precedence: 6, combine: arithmetic((a, b) => unsigned(a * b)) }],
  ['/', { precedence: 6, combine: arithmetic((a, b) => (b === 0n ? undefined : a / b)) }],
  ['%', { precedence: 6, combine: arithmetic((a, b) => (b === 0n ? undefined : a % b)) }],
]);

class ExpressionError extends Error {}

class ExpressionParser {
  private position = 0;
  private readonly tokens: string[];

  constructor(tokens: string[]) {
    this.tokens = tokens;
  }

  parse(): Evaluator {
    const evaluator = this.conditional(0);
    if (this.position < this.tokens.length) throw this.unexpected('an operator');
    return evaluator;
  }

  private conditional(depth: number): Evaluator {
    const test = this.binary(1, depth);
    if (!this.accept('?')) return test;
    const whenTrue = this.conditional(depth + 1);
    if (!this.accept(':')) throw this.unexpected('":"');
    const whenFalse = this.conditional(depth + 1);
    return (n) => {
      const value = test(n);
      if (value === undefined) return undefined;
      return value === 0n ? whenFalse(n) : whenTrue(n);
    };
  }

  private binary(lowestPrecedence: number, depth: number): Evaluator {
    let left = this.operand(depth);
    for (;;) {
      const operator = BINARY_OPERATORS.get(this.peek());
      if (!operator || operator.precedence < lowestPrecedence) return left;
      this.position++;
      left = operator.combine(left, this.binary(operator.precedence + 1, depth));
    }
  }

  private operand(depth: number): Evaluator {
    if (depth > MAX_EXPRESSION_DEPTH) {
      throw new ExpressionError(`the plural expression nests more than ${MAX_EXPRESSION_DEPTH} levels deep`);
    }
    if (this.accept('n')) return (n) => n;
    if (this.accept('!')) {
      const negated = this.operand(depth + 1);
      return (n) => {
        const value = negated(n);
        return value === undefined ? undefined : truth(value === 0n);
      };
    }
    if (this.accept('(')) {
      const inner = this.conditional(depth + 1);
      if (!this.accept(')')) throw this.unexpected('")"');
      return inner;
    }
    if (!/^\d+$/.test(this.peek())) throw this.unexpected('"n" or a number');
    const value = unsigned(BigInt(this.peek()));
    this.position++;
    return () => value;
  }

  private peek(): string {
    return this.tokens[this.position] ?? '';
  }

  private accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }

  private unexpected(wanted: string): ExpressionError {
    const found = this.peek() === '' ? 'ends' : `has ${JSON.stringify(this.peek().slice(0, 20))}`;
    return new ExpressionError(`the plural expression ${found} where ${wanted} should be`);
  }
}

/** Reads the C expression after `plural=`. Returns its evaluator, or what is wrong with it. */
export function parseExpression(source: string): Evaluator | string {
  if (source.length > MAX_EXPRESSION_LENGTH) {
    return `the plural expression is longer than ${MAX_EXPRESSION_LENGTH} characters`;
  }
  const tokens = source.match(/\d+|[a-z_]+|[=!<>]=|&&|\|\||[^ \t]/giu) ?? [];
  try {
    return new ExpressionParser(tokens).parse();
  } catch (error) {
    if (error instanceof ExpressionError) return error.message;
    throw error;
  }
}
