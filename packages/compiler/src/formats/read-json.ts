import {
  createMessage,
  messageKey,
  quote,
  setHeader,
  type Catalog,
  type MessageId,
  type Position,
  type Problem,
} from '@tsgettext/catalog';
import { decodeText } from '@tsgettext/catalog/text';
import type { Node } from 'jsonc-parser';
import { JsonTree, type Member } from './json-tree.ts';

/** The catalog being filled, and the file that it is read from. */
interface Reading {
  tree: JsonTree;
  catalog: Catalog;
}

function stringOf(node: Node | undefined): string | undefined {
  return node?.type === 'string' ? String(node.value) : undefined;
}

function splitKey(key: string): MessageId {
  const separator = key.indexOf('\x04');
  return separator < 0
    ? { msgid: key }
    : { msgctxt: key.slice(0, separator), msgid: key.slice(separator + 1) };
}

function skip({ tree }: Reading, position: Position, message: string): void {
  tree.problems.push({ code: 'unreadable-entry', severity: 'warning', ...position, message });
}

/** A string, an array of strings, or null for no translation. */
function formsOf(node: Node): string[] | undefined {
  const items = node.type === 'array' ? (node.children ?? []) : [node];
  if (!items.every(({ type }) => type === 'string' || type === 'null')) return undefined;
  return items.length > 0 ? items.map((item) => stringOf(item) ?? '') : [''];
}

/** JSON catalogs do not keep the source text's plural, so the singular stands in for it. */
function addMessage(
  reading: Reading,
  { key, value, position }: Member,
  isPlural: (forms: string[]) => boolean,
): void {
  const msgstr = formsOf(value);
  if (!msgstr || key === '') {
    skip(
      reading,
      position,
      msgstr
        ? "the empty key is left out: it is the header's"
        : `${quote(key)} is left out: its value is not text`,
    );
    return;
  }
  const id = splitKey(key);
  const first = reading.catalog.messages.get(key)?.origin;
  if (first) reading.tree.reportDuplicate(key, position, first);
  const message = createMessage({
    ...id,
    msgidPlural: isPlural(msgstr) ? id.msgid : undefined,
    msgstr,
    origin: position,
  });
  reading.catalog.messages.set(messageKey(message), message);
}

/** The `""` member of Jed's data, and of the flat files of gettext.js and po2json. */
function readMetadata({ tree, catalog }: Reading, metadata: Node | undefined): void {
  const fields = new Map(
    Array.from(tree.members(metadata).values(), ({ key, value }) => [
      key.toLowerCase().replace('_', '-'),
      stringOf(value),
    ]),
  );
  setHeader(catalog, 'Language', fields.get('lang') ?? fields.get('language'));
  setHeader(catalog, 'Plural-Forms', fields.get('plural-forms'));
  if (fields.get('domain') !== 'messages') setHeader(catalog, 'X-Domain', fields.get('domain'));
}

function readJed(reading: Reading, domains: Map<string, Member>): void {
  const { tree, catalog } = reading;
  const [firstDomain] = domains.values();
  const chosen = domains.get(stringOf(tree.get(tree.root, 'domain')) ?? '') ?? firstDomain;
  for (const other of domains.values()) {
    if (other !== chosen)
      skip(reading, other.position, `the domain ${quote(other.key)} is left out: a catalog holds one`);
  }
  setHeader(catalog, 'PO-Revision-Date', stringOf(tree.get(tree.root, 'translation-revision-date')));
  readMetadata(reading, tree.get(chosen?.value, ''));
  for (const member of tree.members(chosen?.value).values()) {
    if (member.key !== '') addMessage(reading, member, (forms) => forms.length > 1);
  }
  const file =
    stringOf(tree.get(tree.root, 'source')) ??
    stringOf(tree.get(tree.get(tree.root, 'comment'), 'reference'));
  if (file !== undefined) for (const message of catalog.messages.values()) message.references.push({ file });
}

/** Flat and nested objects alike. The keys of a nested one are joined by dots. */
function readObject(reading: Reading, node: Node, prefix: string): void {
  for (const member of reading.tree.members(node).values()) {
    const key = prefix + member.key;
    if (member.value.type !== 'object')
      addMessage(reading, { ...member, key }, () => member.value.type === 'array');
    else if (key === '') readMetadata(reading, member.value);
    else readObject(reading, member.value, `${key}.`);
  }
}

function readRoot(reading: Reading, root: Node): void {
  const { tree } = reading;
  const domains = tree.members(tree.get(root, 'locale_data'));
  if (domains.size > 0 && [...domains.values()].every(({ value }) => value.type === 'object')) {
    readJed(reading, domains);
  } else if (root.type === 'object') {
    readObject(reading, root, '');
  } else if (root.children?.length !== 0) {
    // The exception is "[]", which is how PHP writes an empty object.
    const message = 'this JSON is not a catalog: it should be an object of translations';
    tree.problems.push({ code: 'invalid-json', severity: 'error', ...tree.positionOf(root), message });
  }
}

/**
 * Reads a JSON catalog: Jed 1.x (ours and WordPress's), or an object of translations, flat or nested, as Laravel and
 * vue-i18n have. Entries keep their order and their lines. After an error, the catalog holds what could be read.
 */
export function readJsonCatalog(
  input: string | Uint8Array,
  { file }: { file?: string } = {},
): { catalog: Catalog; problems: Problem[] } {
  const decoded =
    typeof input === 'string'
      ? { text: input.replace(/^\uFEFF/, ''), problems: [] }
      : decodeText(input, { file });
  const tree = new JsonTree(decoded.text, file);
  const catalog: Catalog = { messages: new Map() };
  setHeader(catalog, 'MIME-Version', '1.0');
  setHeader(catalog, 'Content-Type', 'text/plain; charset=UTF-8');
  setHeader(catalog, 'Content-Transfer-Encoding', '8bit');
  if (catalog.header) catalog.header.origin = { file, line: 1 };
  if (tree.root) readRoot({ tree, catalog }, tree.root);
  return {
    catalog,
    problems: [...decoded.problems, ...tree.problems].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  };
}
