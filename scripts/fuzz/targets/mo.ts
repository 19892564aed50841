import { isDeepStrictEqual } from 'node:util';
import { createMessage, hasErrors, type Catalog } from '@tsgettext/catalog';
import { encodePo } from '@tsgettext/catalog/po';
import { readMo, writeMo } from '@tsgettext/compiler/mo';
import type { FuzzTarget } from '../target.ts';

const header = createMessage({ msgid: '', msgstr: ['Content-Type: text/plain; charset=UTF-8\n'] });
const messages = [
  createMessage({ msgid: 'Tea', msgstr: ['お茶'] }),
  createMessage({ msgctxt: 'Month', msgid: 'May', msgstr: ['五月'] }),
  createMessage({ msgid: '%d egg', msgidPlural: '%d eggs', msgstr: ['%d Ei', '%d Eier'] }),
];

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

function keysOf({ messages }: Catalog): Set<string> {
  return new Set(messages.keys());
}

function check(input: Buffer): string | undefined {
  const { catalog, problems } = readMo(input);
  if (hasErrors(problems)) return undefined;
  if (hasErrors(encodePo(catalog).problems)) return 'what was read cannot be written as PO';
  const again = readMo(writeMo(catalog.header, [...catalog.messages.values()]));
  return isDeepStrictEqual(keysOf(again.catalog), keysOf(catalog)) ? undefined : 'messages change on writing';
}

/** An MO file is refused, or gives a catalog that can be written again. */
export const target: FuzzTarget = {
  samples: [
    writeMo(header, messages),
    writeMo(header, messages, { endianness: 'big', hash: false }),
    writeMo(header, messages, { charset: 'Shift_JIS', alignment: 4 }),
    writeMo(undefined, messages),
  ],
  fragments: ['\0', '\x04', ...[0, 1, 2, 4, 28, 60, 0x10001, 0x7fffffff, 0xffffffff].map(word)],
  check,
};
