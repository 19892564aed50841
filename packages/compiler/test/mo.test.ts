import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mo as gettextParser } from 'gettext-parser';
import { activeMessages, createMessage, messageKey } from '@tsgettext/catalog';
import { formatPo, parsePo } from '@tsgettext/catalog/po';
import { encodeText } from '@tsgettext/catalog/text';
import { readMo, writeMo } from '@tsgettext/compiler/mo';
import { folder } from '../../../test/support/folder.ts';
import { poHeader } from '../../../test/support/po.ts';
import { describeWith, run } from '../../../test/support/programs.ts';
import { anyCatalog } from '../../catalog/test/support/random-messages.ts';

const RULE = 'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;';
const polish = `${poHeader('pl', RULE)}msgid "May"
msgstr "Może"

msgctxt "Month"
msgid "May"
msgstr "Maj"

msgctxt ""
msgid "May"
msgstr "Pusty"

msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plików"
`;

function compile(po: string | Uint8Array, options = {}) {
  const { catalog } = parsePo(po);
  return Buffer.from(writeMo(catalog.header, activeMessages(catalog), options));
}

const numbered = (count: number) =>
  Array.from({ length: count }, (_, index) => `msgid "é${index}"\nmsgstr "${index}"\n`).join('\n');

test('writing and then reading gives the same strings', () => {
  const stringsOf = ({ messages }) =>
    new Map([...messages.values()].map((entry) => [messageKey(entry), [entry.msgidPlural, entry.msgstr]]));
  const options = fc.record({
    endianness: fc.constantFrom('little', 'big'),
    hash: fc.boolean(),
    alignment: fc.constantFrom(1, 8),
    charset: fc.constantFrom('UTF-8', 'ISO-8859-1', 'GB18030'),
  });
  const property = fc.property(anyCatalog, options, (catalog, options) => {
    const again = readMo(writeMo(catalog.header, [...catalog.messages.values()], options));
    expect(again.problems).toEqual([]);
    expect(stringsOf(again.catalog)).toEqual(stringsOf(catalog));
  });
  fc.assert(property, { seed: 7 });
});

test('100,000 entries and a 1 MB string are written and read', () => {
  const messages = Array.from({ length: 100_000 }, (_, index) =>
    createMessage({ msgid: `message ${index}`, msgstr: [index === 7 ? 'x'.repeat(1 << 20) : 'x'] }),
  );
  const { catalog } = readMo(writeMo(undefined, messages));
  expect([catalog.messages.size, catalog.messages.get('message 7').msgstr[0].length]).toEqual([
    100_000,
    1 << 20,
  ]);
});

describe('readMo refuses, and gives no part of,', () => {
  const refusal = {
    catalog: { messages: new Map() },
    problems: [expect.objectContaining({ code: 'invalid-mo' })],
  };

  test('a file that is cut anywhere', () => {
    const bytes = compile(polish);
    for (let size = 0; size < bytes.length; size++) expect(readMo(bytes.subarray(0, size))).toEqual(refusal);
  });

  test.each([
    ['magic number', 0],
    ['revision', 4],
    ['count', 8],
    ['string length', 28],
  ])('a file with a wrong %s', (_, offset) => {
    const bytes = compile(polish);
    bytes.writeUInt32LE(0x7fffffff, offset);
    expect(readMo(bytes)).toEqual(refusal);
  });
});

describeWith(['msgfmt', 'msgunfmt'], "GNU's tools", () => {
  const msgfmt = (input, ...flags: string[]) => run('msgfmt', [...flags, '-o', '-', '-'], { input }).bytes;

  test.each([0, 1, 2, 5, 8, 200])('write the same bytes for a header and %d entries', (count) => {
    const po = poHeader().replace('"Language', '"POT-Creation-Date: 2020\\n"\n$&') + numbered(count);
    expect(compile(po)).toEqual(msgfmt(po));
  });

  test.each([
    ['--endianness=big', { endianness: 'big' }],
    ['--no-hash', { hash: false }],
    ['--alignment=8', { alignment: 8 }],
  ])('write the same bytes with %s', (flag, options) => {
    expect(compile(polish, options)).toEqual(msgfmt(polish, flag));
  });

  test('write the same bytes in Shift-JIS, and we read them', () => {
    const text = `${poHeader('ja', undefined, 'SHIFT_JIS')}msgid "table"\nmsgstr "表"\n`;
    const po = encodeText(text, { charset: 'Shift_JIS', bom: false });
    expect(compile(po, { charset: 'SHIFT_JIS' })).toEqual(msgfmt(po));
    expect(readMo(msgfmt(po)).catalog.messages.get('table').msgstr).toEqual(['表']);
  });

  test.each([
    ['plurals and contexts', polish],
    [
      'strings that depend on the system',
      `${poHeader()}#, c-format\nmsgid "%<PRIu64> b"\nmsgstr "%<PRIu64> B"\n`,
    ],
  ])('read %s as we do', (_, po) => {
    const input = msgfmt(po, '--endianness=big');
    expect(formatPo(readMo(input).catalog, { keepLayout: false })).toBe(run('msgunfmt', [], { input }).out);
  });
});

describe.each(['little', 'big'])('a %s-endian file', (endianness) => {
  const bytes = compile(polish, { endianness });
  const expected = 'Może Maj Pusty plik pliki plików';

  test('is read by gettext-parser', () => {
    const { translations } = gettextParser.parse(bytes);
    expect(translations.Month.May.msgstr).toEqual(['Maj']);
    expect(translations[''].file.msgstr).toEqual(['plik', 'pliki', 'plików']);
  });

  describeWith(['python3'], 'in Python', () => {
    test('gives contexts and plurals', () => {
      const script = `import gettext, sys
t = gettext.GNUTranslations(sys.stdin.buffer)
print(t.gettext('May'), t.pgettext('Month', 'May'), t.pgettext('', 'May'), *[t.ngettext('file', 'files', n) for n in (1, 22, 5)])`;
      expect(run('python3', ['-c', script], { input: bytes }).out.trim()).toBe(expected);
    });
  });

  describeWith(['php'], "in PHP's gettext extension", () => {
    test('gives contexts and plurals, through the hash table', () => {
      const script = `setlocale(LC_ALL, 'C.UTF-8'); bindtextdomain('shop', '.'); textdomain('shop');
        $plurals = array_map(fn ($n) => ngettext('file', 'files', $n), [1, 22, 5]);
        echo implode(' ', [_('May'), _("Month\\x04May"), _("\\x04May"), ...$plurals]);`;
      const { dir } = folder({ 'pl/LC_MESSAGES/shop.mo': bytes });
      expect(run('php', ['-r', script], { cwd: dir, env: { LANGUAGE: 'pl' } }).out).toBe(expected);
    });
  });
});
