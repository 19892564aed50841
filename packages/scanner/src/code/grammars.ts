import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Node, Parser, ParseState } from 'web-tree-sitter';
import type { CodeLanguage } from '../language.ts';

const GRAMMARS: Record<CodeLanguage, [pack: string, file: string]> = {
  php: ['tree-sitter-php', 'tree-sitter-php.wasm'],
  javascript: ['tree-sitter-javascript', 'tree-sitter-javascript.wasm'],
  typescript: ['tree-sitter-typescript', 'tree-sitter-typescript.wasm'],
  tsx: ['tree-sitter-typescript', 'tree-sitter-tsx.wasm'],
};

/** The parser may read a text this many times over, and this many characters more. Valid code takes about two. */
const MAX_READINGS = 6;
const SPARE_READING = 2_000_000;
const PIECE_LENGTH = 256;

/** How long a parse may go on after its first error. Valid code takes under a thousandth of a millisecond a character. */
const RECOVERY_MILLISECONDS = 2000;
const RECOVERY_MILLISECONDS_PER_CHARACTER = 0.01;

/** The build puts the WebAssembly files beside the code. Run from source, they are in their packages. */
function readWasm(pack: string, file: string): Uint8Array<ArrayBuffer> {
  const bundled = new URL(file, import.meta.url);
  return readFileSync(
    existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(`${pack}/${file}`),
  );
}

async function startRuntime(): Promise<typeof import('web-tree-sitter')> {
  const treeSitter = await import('web-tree-sitter');
  await treeSitter.Parser.init({ wasmBinary: readWasm('web-tree-sitter', 'web-tree-sitter.wasm') });
  return treeSitter;
}

let runtime: ReturnType<typeof startRuntime> | undefined;
const parsers = new Map<CodeLanguage, Promise<Parser>>();

async function createParser(language: CodeLanguage): Promise<Parser> {
  const treeSitter = await (runtime ??= startRuntime());
  const grammar = await treeSitter.Language.load(readWasm(...GRAMMARS[language]));
  return new treeSitter.Parser().setLanguage(grammar);
}

/** Replaces what trips a grammar but not the language, keeping every offset. */
function sanitize(code: string, language: CodeLanguage): string {
  const text = code.replaceAll('\0', ' ').replace(/\r(?!\n)/g, '\n');
  if (language !== 'php') return text;
  // With short tags off, as templates that write it must have them, an XML declaration is text.
  const html = text.replaceAll('<?xml', '<_xml');
  // The grammar loses its way at a question mark that starts or ends a line comment.
  return html.replace(/(?<=#)\?(?!>)|\?(?=\?>|$)/g, ' ');
}

interface RationedInput {
  read: (index: number) => string;
  progressCallback: (state: ParseState) => void;
  isSpent: () => boolean;
}

/**
 * Hands out the text in pieces, and pretends that it ends once the parser has asked for too much. After an unclosed
 * comment or heredoc the parser reads to the end and starts over, so thousands of them would take minutes. So
 * would errors inside thousands of open brackets, whose cost shows in nothing but time.
 */
function rationed(text: string): RationedInput {
  let allowance = MAX_READINGS * text.length + SPARE_READING;
  const read = (index: number): string => {
    if (allowance < 0) return '';
    const end = index + PIECE_LENGTH;
    const piece = text.slice(index, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
    allowance -= piece.length;
    return piece;
  };
  let deadline: number | undefined;
  const progressCallback = ({ hasError }: ParseState): void => {
    if (!hasError) return;
    const now = performance.now();
    deadline ??= now + RECOVERY_MILLISECONDS + RECOVERY_MILLISECONDS_PER_CHARACTER * text.length;
    if (now > deadline) allowance = -1;
  };
  return { read, progressCallback, isSpent: () => allowance < 0 };
}

/**
 * Parses code and lends its tree to `read`; the tree is freed when that returns, so no node may be kept. Offsets in
 * the tree are those of `code`. Take text from `code`, not from the nodes. With `isCutShort`, the code has so many
 * errors that the tree ends early.
 */
export async function withTree<T>(
  language: CodeLanguage,
  code: string,
  read: (root: Node, isCutShort: boolean) => T,
): Promise<T> {
  const loading = parsers.get(language) ?? createParser(language);
  parsers.set(language, loading);
  const input = rationed(sanitize(code, language));
  const tree = (await loading).parse(input.read, null, { progressCallback: input.progressCallback });
  if (!tree) throw new Error(`the ${language} parser has no grammar`);
  try {
    return read(tree.rootNode, input.isSpent());
  } finally {
    tree.delete();
  }
}
