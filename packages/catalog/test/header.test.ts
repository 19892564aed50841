import { expect, test } from '@jest/globals';
import { createMessage, getHeader, headerFields, setHeader } from '../src/index.ts';

const withHeader = (text: string) => ({ header: createMessage({ msgid: '', msgstr: [text] }) });

test('a field is found in any letter case, and not by its prefix', () => {
  const catalog = withHeader('Language-Team: German\nlanguage:  de \n');
  expect(getHeader(catalog, 'Language')).toBe('de');
  expect(getHeader(catalog, 'Lang')).toBeUndefined();
});

test('setting a field leaves the other lines as they are', () => {
  const catalog = withHeader('A:1\nB: 2\nstray line\nC: 3');
  setHeader(catalog, 'B', 'two');
  setHeader(catalog, 'D', '4');
  setHeader(catalog, 'C', undefined);
  expect(catalog.header.msgstr).toEqual(['A:1\nB: two\nstray line\nD: 4\n']);
});

test('a value cannot start another field', () => {
  const catalog = {};
  setHeader(catalog, 'Last-Translator', 'x\nPlural-Forms: nplurals=9');
  expect(headerFields(catalog)).toEqual([['Last-Translator', 'x Plural-Forms: nplurals=9']]);
});
