import { getHeader, setHeader, type Catalog, type Message } from '@tsgettext/catalog';
import { formatPluralForms } from '@tsgettext/catalog/plural';
import { isKnownCharset, sameCharset } from '@tsgettext/catalog/text';
import { writeMo } from '../../mo/index.ts';
import { messagesWithoutNul, type Compilation, type Format, type FormatOptions } from '../format.ts';
import { selectMessages } from '../select.ts';

type HasHeader = Pick<Catalog, 'header'>;

const charsetPattern = /charset=([^\s;]*)/i;

function knownCharset(catalog: HasHeader): string | undefined {
  const charset = charsetPattern.exec(getHeader(catalog, 'Content-Type') ?? '')?.[1];
  return charset !== undefined && isKnownCharset(charset) ? charset : undefined;
}

function declareUtf8(catalog: HasHeader): void {
  const type = getHeader(catalog, 'Content-Type') ?? '';
  if (/charset=utf-8$/i.test(type)) return;
  const declared = charsetPattern.test(type) ? type.replace(charsetPattern, 'charset=UTF-8') : undefined;
  setHeader(catalog, 'Content-Type', declared ?? 'text/plain; charset=UTF-8');
}

/** A rule that is written in the usual way stays as it is. Runtimes get anything else only as we understood it. */
function declareRule(catalog: HasHeader, { forms, messages }: Compilation): void {
  const written = getHeader(catalog, 'Plural-Forms');
  if (written === undefined && messages.every((message) => message.msgidPlural === undefined)) return;
  if (/^nplurals=\d+ *; *plural=[^;]*;*$/.test(written ?? '')) return;
  setHeader(catalog, 'Plural-Forms', formatPluralForms(forms));
}

function write(
  header: Message | undefined,
  messages: Message[],
  charset: string | undefined,
  options: FormatOptions,
): Uint8Array {
  const { endianness, hash, alignment } = options;
  return writeMo(header, messages, { endianness, hash, alignment, charset });
}

/** GNU's binary catalog. Its header always names the charset, and the plural rule if there are plurals. */
export const mo: Format = (compilation) => {
  const { catalog, options } = compilation;
  const output: HasHeader = { header: catalog.header };
  const charset = options.keepCharset ? knownCharset(catalog) : undefined;
  if (charset === undefined) declareUtf8(output);
  declareRule(output, compilation);
  return [{ suffix: '.mo', bytes: write(output.header, messagesWithoutNul(compilation), charset, options) }];
};

export interface MsgfmtOptions extends Pick<
  FormatOptions,
  'endianness' | 'hash' | 'alignment' | 'keepCharset'
> {
  useFuzzy?: boolean;
}

/**
 * The MO file that GNU's msgfmt makes: half-filled plurals are kept, and the header is neither checked nor invented.
 * A legacy charset becomes UTF-8 unless `keepCharset`. Undefined if there is nothing to write, not even a header.
 */
export function compileLikeMsgfmt(catalog: Catalog, options: MsgfmtOptions = {}): Uint8Array | undefined {
  const { messages } = selectMessages(catalog, { useFuzzy: options.useFuzzy });
  const output: HasHeader = { header: catalog.header?.msgstr[0] ? catalog.header : undefined };
  if (!output.header && messages.length === 0) return undefined;
  const charset = knownCharset(catalog);
  if (options.keepCharset) return write(output.header, messages, charset, options);
  if (charset !== undefined && !sameCharset(charset, 'UTF-8') && !sameCharset(charset, 'ASCII'))
    declareUtf8(output);
  return write(output.header, messages, undefined, options);
}
