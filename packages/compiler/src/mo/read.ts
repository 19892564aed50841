import {
  createMessage,
  declaredCharset,
  messageKey,
  quote,
  type Catalog,
  type Message,
  type Problem,
} from '@tsgettext/catalog';
import { decodeFragment, hasUndecodedBytes, isAsciiCompatible } from '@tsgettext/catalog/text';
import { MoFormatError, readEntries, type RawEntry } from './tables.ts';

function decodeEntry(entry: RawEntry, charset: string, file: string | undefined): Message {
  const [key = '', msgidPlural] = decodeFragment(entry.original, charset).split('\0');
  const forms = decodeFragment(entry.translation, charset).split('\0');
  const separator = key.indexOf('\x04');
  return createMessage({
    msgctxt: separator < 0 ? undefined : key.slice(0, separator),
    msgid: key.slice(separator + 1),
    msgidPlural,
    msgstr: msgidPlural === undefined ? [forms.join('\0')] : forms,
    flags: entry.systemDependent ? ['c-format'] : [],
    origin: { file },
  });
}

function isUndecoded(message: Message): boolean {
  return [messageKey(message), message.msgidPlural ?? '', ...message.msgstr].some(hasUndecodedBytes);
}

function decodeCatalog(
  entries: RawEntry[],
  file: string | undefined,
): { catalog: Catalog; problems: Problem[] } {
  const header = entries.find(({ original }) => original.length === 0);
  const declared = header && declaredCharset({ header: decodeEntry(header, 'ISO-8859-1', file) });
  const known = declared === undefined || isAsciiCompatible(declared);
  const charset = known ? (declared ?? 'UTF-8') : 'ASCII';
  const catalog: Catalog = { header: undefined, messages: new Map() };
  const problems: Problem[] = [];
  let undecoded: Message | undefined;
  for (const entry of entries) {
    const message = decodeEntry(entry, charset, file);
    const key = messageKey(message);
    if (isUndecoded(message)) undecoded ??= message;
    if (key === '' ? catalog.header : catalog.messages.has(key)) {
      const text = `duplicate definition of ${quote(message.msgid)}`;
      problems.push({ code: 'duplicate-message', severity: 'error', file, message: text });
    } else if (key === '') {
      catalog.header = message;
    } else {
      catalog.messages.set(key, message);
    }
  }
  if (undecoded && known) {
    const message = `the entry ${quote(undecoded.msgid)} is not valid ${charset}`;
    problems.push({ code: 'invalid-encoding', severity: 'error', file, message });
  } else if (!known) {
    const message = `the header's charset ${quote(declared)} is not known`;
    problems.push({ code: 'unknown-charset', severity: undecoded ? 'error' : 'warning', file, message });
  }
  return { catalog, problems };
}

/**
 * Reads an MO file of either byte order, in the charset that its header names. The messages keep the file's order. A
 * truncated or damaged file gives an error and an empty catalog, never a part of one.
 */
export function readMo(
  bytes: Uint8Array,
  options: { file?: string } = {},
): { catalog: Catalog; problems: Problem[] } {
  const { file } = options;
  try {
    return decodeCatalog(readEntries(bytes), file);
  } catch (error) {
    if (!(error instanceof MoFormatError)) throw error;
    const problem: Problem = { code: 'invalid-mo', severity: 'error', file, message: error.message };
    return { catalog: { messages: new Map() }, problems: [problem] };
  }
}
