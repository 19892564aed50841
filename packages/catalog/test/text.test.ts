import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  compareBytes,
  createLineIndex,
  decodeText,
  encodeText,
  hasUndecodedBytes,
  isKnownCharset,
  looksBinary,
  sameCharset,
  UTF8,
} from '@tsgettext/catalog/text';

const hex = (digits: string) => Buffer.from(digits, 'hex');
const encode = (text: string, charset: string, bom = false) =>
  Buffer.from(encodeText(text, { charset, bom }));

describe('decodeText', () => {
  test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'])(
    'lets the byte-order mark of %s win over the given charset',
    (charset) => {
      expect(decodeText(encode('a é 😀\r\n', charset, true), { charset: 'CP1251' })).toEqual({
        text: 'a é 😀\r\n',
        encoding: { charset, bom: true },
        problems: [],
      });
    },
  );

  test.each(['UTF-16LE', 'UTF-16BE'])('knows %s without a mark', (charset) => {
    expect(decodeText(encode('msgid "чай"', charset)).text).toBe('msgid "чай"');
  });

  test.each([
    ['ISO-8859-1', 'e9', 'é'],
    ['windows-1252', '80', '€'],
    ['KOI8-R', 'dec1ca', 'чай'],
    ['Shift_JIS', '955c', '表'],
    ['BIG5', 'b35c', '許'],
    ['EUC-KR', 'c2f7', '차'],
  ])('reads and writes %s', (charset, digits, text) => {
    expect(decodeText(hex(digits), { charset }).text).toBe(text);
    expect(encode(text, charset)).toEqual(hex(digits));
  });

  test('reads a large file as it reads a small one', () => {
    const text = 'aé春😀\uFEFF'.repeat(20_000);
    expect(decodeText(Buffer.from(text)).text).toBe(text);
  });

  test('names the place of a bad byte, and makes no U+FFFD of it', () => {
    const { text, problems } = decodeText(Buffer.from('ok\ncaf\xE9!', 'latin1'), { file: 'a.php' });
    expect(problems).toMatchObject([{ code: 'invalid-encoding', file: 'a.php', line: 2, column: 4 }]);
    expect(hasUndecodedBytes(text)).toBe(true);
    expect(text).not.toContain('\uFFFD');
  });

  test('reports a charset that it does not know', () => {
    expect(decodeText(hex('61'), { charset: 'base64' }).problems).toMatchObject([
      { code: 'unknown-charset' },
    ]);
  });

  test.each(['UTF-8', 'CP1252', 'ASCII'])('gives any bytes back through encodeText in %s', (charset) => {
    const property = fc.property(fc.uint8Array({ min: 1, maxLength: 40 }), (tail) => {
      const bytes = Buffer.from([0x61, ...tail]);
      expect(encode(decodeText(bytes, { charset }).text, charset)).toEqual(bytes);
    });
    fc.assert(property, { seed: 1 });
  });
});

test('encodeText refuses what a charset cannot hold', () => {
  expect(encodeText('€', { charset: 'ISO-8859-1', bom: false })).toBeUndefined();
  expect(encodeText('é', { charset: 'Shift_JIS', bom: false })).toBeUndefined();
  expect(encodeText('\uD83D', UTF8)).toBeUndefined();
});

test('charset names may be spelt in any way', () => {
  expect([sameCharset('utf8', 'UTF-8'), sameCharset('Latin1', 'iso_8859-1')]).toEqual([true, true]);
  expect(['cp1251', 'UTF-7', 'éUTF8', 'constructor', ''].map(isKnownCharset)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('looksBinary tells an image from text with a stray control character', () => {
  expect(looksBinary(hex('89504e470d0a1a0a0000000d494844520000000100000001'))).toBe(true);
  expect(looksBinary(Buffer.from('some text\x01'))).toBe(false);
  expect(looksBinary(encode('some text', 'UTF-16LE'))).toBe(false);
});

test('LF, CRLF and CR each end a line', () => {
  const lines = createLineIndex('a\nb\r\nc\rde');
  expect([0, 2, 4, 5, 8].map((offset) => lines.lineOf(offset))).toEqual([1, 2, 2, 3, 4]);
  expect(lines.columnOf(8)).toBe(2);
});

test('compareBytes orders strings as their UTF-8 bytes', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '！', '😀'), maxLength: 3 });
  const property = fc.property(text, text, (a, b) => {
    expect(Math.sign(compareBytes(a, b))).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)));
  });
  fc.assert(property, { seed: 1 });
});
