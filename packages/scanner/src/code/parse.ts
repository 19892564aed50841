import type { Node, Tree } from 'web-tree-sitter';
import type { CodeLanguage } from '../language.ts';
import { loadGrammar, type Grammar } from './grammars.ts';
import { ParseTime } from './parse-time.ts';

/** The parser may read a text this many times over, and this many characters more. Valid code takes about two. */
const MAX_READINGS = 6;
const SPARE_READING = 2_000_000;
const PIECE_LENGTH = 256;

/** The parser reports after each hundred steps. Its memory grows with them, and has to stay under 2 GB. */
const MAX_REPORTS = 100_000;

/** Replaces what trips a grammar but not the language, keeping every offset. */
function sanitize(code: string, language: CodeLanguage): string {
  const text = code.replaceAll('\0', ' ').replace(/\r(?!\n)/g, '\n');
  return language === 'php' ? sanitizePhp(text) : sanitizeScript(text);
}

function sanitizeScript(text: string): string {
  return (
    text
      // In JSX the grammars take each `&` for the start of an entity. In code, `|` can stand wherever it does.
      .replaceAll('&', '|')
      // They take `in_use` at the start of a line for the operator `in`, and so miss the end of the line before.
      .replace(/\bin(?=[_$\d])/g, '_n')
  );
}

function sanitizePhp(text: string): string {
  return (
    text
      // With short tags off, as templates that write it must have them, an XML declaration is text.
      .replaceAll('<?xml', '<_xml')
      // The grammar loses its way at a question mark that starts or ends a line comment.
      .replace(/(?<=#)\?(?!>)|\?(?=\?>|$)/g, ' ')
      // It knows no constant named `namespace`, and no `readonly` before a parameter's visibility.
      .replace(/(\bconst )n(?=amespace\b)/gi, '$1_')
      .replace(/\breadonly(?= (?:public|protected|private)\b)/gi, (word) => ' '.repeat(word.length))
      // It takes the HTML in `<?= $url ?>#top` for a comment.
      .replace(/(\?>\s*)[#/]/g, '$1_')
  );
}

/**
 * Hands out a text in pieces, and pretends that it ends once the parser has done too much. After an unclosed comment
 * or heredoc the parser reads to the end and starts over, so thousands of them would take minutes.
 */
class Rations {
  /** The furthest offset that was asked for. */
  reached = 0;
  private readonly text: string;
  private characters: number;
  private reports = MAX_REPORTS;
  private readonly isOverdue: () => boolean;

  constructor(text: string, time: ParseTime) {
    this.text = text;
    this.isOverdue = time.start();
    this.characters = MAX_READINGS * text.length + SPARE_READING;
  }

  get areSpent(): boolean {
    return this.characters < 0 || this.reports < 0;
  }

  readonly read = (index: number): string => {
    if (this.areSpent) return '';
    const end = index + PIECE_LENGTH;
    const piece = this.text.slice(index, (this.text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
    this.characters -= piece.length;
    this.reached = Math.max(this.reached, index);
    return piece;
  };

  readonly progressCallback = (): void => {
    this.reports--;
    if (this.isOverdue()) this.characters = -1;
  };
}

/** Parses a text or, if the parser's recursion on broken code overflows the stack, a part from its start. */
function parse(grammar: Grammar, text: string, time: ParseTime): { tree: Tree; isCutShort: boolean } {
  const rations = new Rations(text, time);
  try {
    const tree = grammar.parser.parse(rations.read, null, { progressCallback: rations.progressCallback });
    if (!tree) throw new Error('the parser has no grammar');
    return { tree, isCutShort: rations.areSpent };
  } catch (error) {
    if (!isStackOverflow(error) || text === '') throw error;
    grammar.recover();
    return { ...parse(grammar, text.slice(0, rations.reached / 2), time), isCutShort: true };
  }
}

/** By name, since an error from the engine need not be of this realm's classes. */
function isStackOverflow(error: unknown): boolean {
  return String(error).startsWith('RangeError');
}

/**
 * Parses code and lends its tree to `read`; the tree is freed when that returns, so no node may be kept. Offsets in
 * the tree are those of `code`. Take text from `code`, not from the nodes. With `isCutShort`, the code is so broken or
 * so large that the tree ends early.
 */
export async function withTree<T>(
  language: CodeLanguage,
  code: string,
  read: (root: Node, isCutShort: boolean) => T,
  time = new ParseTime(code),
): Promise<T> {
  const { tree, isCutShort } = parse(await loadGrammar(language), sanitize(code, language), time);
  try {
    return read(tree.rootNode, isCutShort);
  } finally {
    tree.delete();
  }
}
