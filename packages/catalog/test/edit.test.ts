import { expect, test } from '@jest/globals';
import { poHeader } from '../../../test/support/po.ts';
import {
  addMessage,
  createCatalog,
  editMessage,
  filterMessages,
  findMessage,
  formatPo,
  getHeader,
  mapMessages,
  parsePo,
  removeMessage,
  translateMessage,
} from '../src/public/index.ts';

const read = (body: string) => parsePo(poHeader() + body).catalog;

test("a new catalog has its locale's plural rule, and new plurals have that many forms", () => {
  const catalog = createCatalog({ locale: 'pl', headers: { 'X-Team': 'Shop' } });
  expect(getHeader(catalog, 'X-Team')).toBe('Shop');
  expect(addMessage(catalog, '%d file', { msgidPlural: '%d files' }).msgstr).toEqual(['', '', '']);
  expect(() => translateMessage(catalog, '%d file', ['plik', 'pliki'])).toThrow(/3 forms/);
  expect(() => addMessage(catalog, '')).toThrow(/header/);
});

test('no context, an empty one and a named one are three messages', () => {
  const catalog = createCatalog();
  for (const msgctxt of [undefined, '', 'month']) addMessage(catalog, { msgctxt, msgid: 'May' });
  expect(removeMessage(catalog, { msgctxt: '', msgid: 'May' })).toBe(true);
  expect(removeMessage(catalog, { msgctxt: '', msgid: 'May' })).toBe(false);
  expect([...catalog.messages.values()].map(({ msgctxt }) => msgctxt)).toEqual([undefined, 'month']);
});

test('adding a message that is there keeps its translation, and revives it', () => {
  const catalog = read('#~ msgid "Tea"\n#~ msgstr "Tee"\n');
  expect(editMessage(catalog, 'Tea', { comments: ['hot'] }).obsolete).toBe(true);
  expect(addMessage(catalog, 'Tea')).toMatchObject({ msgstr: ['Tee'], comments: ['hot'], obsolete: false });
});

test('translating clears fuzzy, and changes no other line', () => {
  const kept = 'msgid "Milk"\nmsgstr ""\n"Mi"\n"lch"\n';
  const catalog = read(`#, fuzzy, php-format\n#| msgid "Teas"\nmsgid "Tea"\nmsgstr "Tees"\n\n${kept}`);
  translateMessage(catalog, 'Tea', 'Tee');
  expect(formatPo(catalog)).toBe(`${poHeader()}#, php-format\nmsgid "Tea"\nmsgstr "Tee"\n\n${kept}`);
  expect(() => translateMessage(catalog, 'Coffee', 'Kaffee')).toThrow(/no message "Coffee"/);
});

test('a message that is changed in place is written too', () => {
  const catalog = read('#: a.php:1\nmsgid "Tea"\nmsgstr "Tee"\n');
  const message = findMessage(catalog, 'Tea');
  message?.comments.push('hot');
  message?.references.push({ file: 'b.php', line: 2 });
  message?.msgstr.fill('Chai');
  expect(formatPo(catalog)).toBe(`${poHeader()}# hot\n#: a.php:1 b.php:2\nmsgid "Tea"\nmsgstr "Chai"\n`);
});

test('editing a filtered or mapped catalog leaves the original alone', () => {
  const catalog = read('msgid "Tea"\nmsgstr "Tee"\n\nmsgid "Milk"\nmsgstr ""\n');
  const before = formatPo(catalog);
  const drinks = filterMessages(catalog, ({ msgid }) => msgid === 'Tea');
  translateMessage(drinks, 'Tea', 'Chai');
  const loud = mapMessages(catalog, ({ msgid }) => ({ msgid: msgid.toUpperCase() }));
  expect([drinks.messages.size, findMessage(loud, 'TEA')?.msgstr]).toEqual([1, ['Tee']]);
  expect(formatPo(catalog)).toBe(before);
  expect(() => mapMessages(catalog, () => ({ msgid: 'Drink' }))).toThrow(/two messages/);
});
