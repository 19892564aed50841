import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Node, Parser } from 'web-tree-sitter';
import type { CodeLanguage } from '../language.ts';

const GRAMMARS: Record<CodeLanguage, [pack: string, file: string]> = {
  php: ['tree-sitter-php', 'tree-sitter-php.wasm'],
  javascript: ['tree-sitter-javascript', 'tree-sitter-javascript.wasm'],
  typescript: ['tree-sitter-typescript', 'tree-sitter-typescript.wasm'],
  tsx: ['tree-sitter-typescript', 'tree-sitter-tsx.wasm'],
};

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

/**
 * Parses code and lends its tree to `read`; the tree is freed when that returns, so no node may be kept. Offsets in
 * the tree are those of `code`. Take text from `code`, not from the nodes.
 */
export async function withTree<T>(language: CodeLanguage, code: string, read: (root: Node) => T): Promise<T> {
  const loading = parsers.get(language) ?? createParser(language);
  parsers.set(language, loading);
  const tree = (await loading).parse(sanitize(code, language));
  if (!tree) throw new Error(`the ${language} parser has no grammar`);
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}
