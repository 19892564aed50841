import type { LanguageFile } from '../files/language-file.ts';
import { lastLineOf } from './rows.ts';

/** How a file is written, so that new text looks like the rest. */
export interface Style {
  lineEnd: string;
  /** One level of indentation. */
  indent: string;
  /** What stands between a key and its value, where no other entry shows it. */
  separator: string;
  /** Whether the last entry of a new table of several lines gets a comma. */
  trailingComma: boolean;
  brackets: [opening: string, closing: string];
  /** How many entries must be in order before that is taken for intent. */
  sortedFrom: number;
  /** Writes a string literal. `like` is the first character of the literal that it replaces or follows. */
  literal: (text: string, like?: string) => string;
}

const PHP_ESCAPES = new Map(Object.entries({ '\n': '\\n', '\r': '\\r', '\t': '\\t' }));

function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}

/** Control characters are escaped, which takes double quotes, so that no tool's line ends can change the text. */
function phpLiteral(text: string, like?: string): string {
  if (like !== '"' && !/[\0-\x1F\x7F]/.test(text)) return `'${text.replace(/'|\\(?=['\\]|$)/g, '\\$&')}'`;
  const escaped = text
    .replace(/["\\$]/g, '\\$&')
    .replace(/[\0-\x1F\x7F]/g, (control) => PHP_ESCAPES.get(control) ?? `\\x${hex(control, 2)}`);
  return `"${escaped}"`;
}

/** Follows the file on whether `/` and letters outside ASCII are escaped, as `json_encode` does by default. */
function jsonLiteralFor(source: string): Style['literal'] {
  const plain = source.replaceAll('\\\\', '');
  const count = (pattern: RegExp): number => plain.length - plain.replace(pattern, '').length;
  const escapedLetters = plain.match(/\\u(?!00[0-7])[\da-fA-F]{4}/g) ?? [];
  const escapesLetters = escapedLetters.length > 0 && escapedLetters.length > count(/[^\0-\x7F]+/g);
  const escapesSlashes = plain.includes('\\/') && count(/\\\//g) > count(/\//g);
  const isUpper = escapedLetters.some((escape) => /[A-F]/.test(escape));
  const escapeLetter = (unit: string): string => `\\u${isUpper ? hex(unit, 4).toUpperCase() : hex(unit, 4)}`;
  return (text) => {
    const literal = escapesSlashes ? JSON.stringify(text).replaceAll('/', '\\/') : JSON.stringify(text);
    return escapesLetters ? literal.replace(/[^\0-\x7F]/g, escapeLetter) : literal;
  };
}

function indentOf({ text, root }: LanguageFile): string | undefined {
  const first = root?.entries[0];
  return first && lastLineOf(text.slice(root.start, first.start))?.replace(/^[\r\n]+/, '');
}

/** The style of a file. What an empty one cannot show is taken from `model`, its like in the source locale. */
export function styleOf(file: LanguageFile, model?: LanguageFile): Style {
  const { text, root } = file.root?.entries.length || !model ? file : model;
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  const indent = indentOf(file) ?? (model && indentOf(model)) ?? '    ';
  if (file.group === undefined) {
    const literal = jsonLiteralFor(text);
    return {
      lineEnd,
      indent,
      separator: ': ',
      trailingComma: false,
      brackets: ['{', '}'],
      sortedFrom: 0,
      literal,
    };
  }
  const brackets: Style['brackets'] = root && text[root.end] === ')' ? ['array(', ')'] : ['[', ']'];
  // Group files are mostly arranged by topic, and a few keys are often in order by chance.
  return {
    lineEnd,
    indent,
    separator: ' => ',
    trailingComma: true,
    brackets,
    sortedFrom: 6,
    literal: phpLiteral,
  };
}
