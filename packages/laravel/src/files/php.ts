import { hasUndecodedBytes } from '@tsgettext/catalog/text';
import {
  operandsOf,
  phpConstantOf,
  syntaxErrorOffsets,
  withPhpTree,
  type PhpNode,
} from '@tsgettext/scanner/php';
import { isIntegerKey, MAX_DEPTH, type Entry, type ParsedTable, type Table } from './table.ts';

const ARRAY = 'array_creation_expression';

function unwrap(expression: PhpNode | undefined): PhpNode | undefined {
  let node = expression;
  while (node?.type === 'parenthesized_expression') node = operandsOf(node)[0];
  return node;
}

/** A string that is not UTF-8, such as `"\xFF"`, is no text. */
function textOf(node: PhpNode, code: string): string | undefined {
  const text = phpConstantOf(node, code);
  return text === undefined || hasUndecodedBytes(text) ? undefined : text;
}

function keyOf(node: PhpNode, code: string): string | undefined {
  const source = code.slice(node.startIndex, node.endIndex);
  return isIntegerKey(source) ? source : textOf(node, code);
}

/** `position` is the key that PHP gives a value without one. */
function readEntry(element: PhpNode, position: number | undefined, code: string, depth: number): Entry {
  const { startIndex: start, endIndex: end } = element;
  const [first = element, second] = operandsOf(element);
  const value = second ?? first;
  const entry: Entry = { start, keyEnd: second ? first.endIndex : start, valueStart: value.startIndex, end };
  if (value.type === 'variadic_unpacking') return entry;
  entry.key = second ? keyOf(first, code) : position?.toString();
  if (value.type !== ARRAY) entry.text = textOf(value, code);
  else if (depth < MAX_DEPTH) entry.table = readTable(value, code, depth + 1);
  return entry;
}

function readTable(array: PhpNode, code: string, depth: number): Table {
  const { children } = array;
  const entries: Entry[] = [];
  let position: number | undefined = 0;
  for (const element of children.filter(({ type }) => type === 'array_element_initializer')) {
    const entry = readEntry(element, position, code, depth);
    entries.push(entry);
    if (entry.key === undefined) position = undefined;
    else if (position !== undefined && isIntegerKey(entry.key)) position = Math.max(position, +entry.key + 1);
  }
  const opener = children.find(({ type }) => type === '[' || type === '(') ?? array;
  return {
    start: opener.endIndex,
    end: array.endIndex - 1,
    entries,
    isList: entries.some(({ key, start, keyEnd }) => key !== undefined && keyEnd === start),
    hasComputedKeys: position === undefined,
  };
}

/** The value of `$lines` in `$lines = […]; return $lines;`, if nothing else touches the variable. */
function soleValueOf(variable: PhpNode, root: PhpNode): PhpNode | undefined {
  const uses = root.descendantsOfType('variable_name').filter(({ text }) => text === variable.text);
  const assignment = uses.length === 2 ? uses[0]?.parent : undefined;
  const isPlain = assignment?.type === 'assignment_expression' && assignment.parent?.parent?.equals(root);
  return isPlain ? unwrap(assignment.childForFieldName('right') ?? undefined) : undefined;
}

function returnedArray(root: PhpNode): PhpNode | undefined {
  const statement = operandsOf(root).find(({ type }) => type === 'return_statement');
  const returned = statement && unwrap(operandsOf(statement)[0]);
  const value = returned?.type === 'variable_name' ? soleValueOf(returned, root) : returned;
  return value?.type === ARRAY ? value : undefined;
}

/** Reads the array that a group file returns, without running anything. */
export function parsePhp(code: string): Promise<ParsedTable> {
  return withPhpTree(code, (root) => {
    const [offset] = syntaxErrorOffsets(root);
    if (offset !== undefined) return { fault: { offset, reason: 'this is not valid PHP' } };
    const array = returnedArray(root);
    return { root: array && readTable(array, code, 1) };
  });
}
