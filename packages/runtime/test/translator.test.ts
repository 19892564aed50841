import { describe, expect, test } from '@jest/globals';
import { createTranslator } from '../src/index.ts';
import { catalog, russianRule } from './support.ts';

const de = catalog('de', {
  Cart: ['Warenkorb'],
  January: ['Januar'],
  'verb\x04Order': ['Bestellen'],
  '\x04Order': ['leer'],
  Order: ['Bestellung'],
  '%d egg': ['ein Ei', '%d Eier'],
  'fish\x04%d egg': ['ein Fischei', '%d Fischeier'],
});
const deAT = catalog('de_AT', { January: ['Jänner'], Cart: [''] });
const admin = catalog(
  'de',
  { Cart: ['Wagen'], 'verb\x04Order': ['Ordnen'], row: ['Zeile', 'Zeilen'], 'boat\x04row': ['Zug', 'Züge'] },
  { domain: 'admin' },
);
const ru = catalog('ru', { '%d egg': ['%d яйцо', '%d яйца', '%d яиц'] }, { rule: russianRule });
const catalogs = [deAT, de, admin, ru];

describe('a translator', () => {
  test("has the whole of gettext's family, and none needs its object", () => {
    const { gettext, pgettext, ngettext, npgettext, dgettext, dpgettext, dngettext, dnpgettext } =
      createTranslator({ locale: 'de', catalogs });
    expect([gettext('Order'), pgettext('verb', 'Order'), pgettext('', 'Order')]).toEqual([
      'Bestellung',
      'Bestellen',
      'leer',
    ]);
    expect([1, 2].map((n) => ngettext('%d egg', '%d eggs', n, n))).toEqual(['ein Ei', '2 Eier']);
    expect(npgettext('fish', '%d egg', '%d eggs', 0, 0)).toBe('0 Fischeier');
    expect([dgettext('admin', 'Cart'), dpgettext('admin', 'verb', 'Order')]).toEqual(['Wagen', 'Ordnen']);
    expect([dngettext('admin', 'row', 'rows', 2), dnpgettext('admin', 'boat', 'row', 'rows', 2)]).toEqual([
      'Zeilen',
      'Züge',
    ]);
  });

  test.each(['de_AT', 'de-at', 'de_AT.UTF-8@euro', 'de-Latn-AT'])(
    'for %s falls back to de, then to the source',
    (locale) => {
      const { gettext, pgettext, dgettext } = createTranslator({ locale, catalogs });
      expect([gettext('January'), gettext('Cart'), gettext('New')]).toEqual(['Jänner', 'Warenkorb', 'New']);
      expect([pgettext('noun', 'Order'), dgettext('other', 'Cart')]).toEqual(['Order', 'Cart']);
    },
  );

  test.each([
    ['de', 'Januar'],
    ['de_CH', 'Januar'],
    ['dsb', 'January'],
    ['', 'January'],
  ])('for %j takes nothing from another region or language', (locale, expected) => {
    expect(createTranslator({ locale, catalogs }).gettext('January')).toBe(expected);
  });

  test('keeps the script when it falls back', () => {
    const serbian = [catalog('sr@latin', { Yes: ['Da'] }), catalog('sr_RS', { Yes: ['Да'] })];
    const yes = (locale) => createTranslator({ locale, catalogs: serbian }).gettext('Yes');
    expect([yes('sr_RS@latin'), yes('sr-Latn-RS'), yes('sr_RS')]).toEqual(['Da', 'Da', 'Да']);
  });

  test('lets a later catalog override an earlier one', () => {
    const { gettext } = createTranslator({
      locale: 'de',
      catalogs: [de, catalog('de', { Cart: ['Tasche'] })],
    });
    expect([gettext('Cart'), gettext('January')]).toEqual(['Tasche', 'Januar']);
  });

  test('has a default domain: the given one, the only one, or messages', () => {
    const cart = (options) => createTranslator({ locale: 'de', ...options }).gettext('Cart');
    expect([
      cart({ catalogs, domain: 'admin' }),
      cart({ catalogs: [admin] }),
      cart({ catalogs: [admin, de] }),
      cart({}),
    ]).toEqual(['Wagen', 'Wagen', 'Warenkorb', 'Cart']);
  });

  test("chooses by each catalog's own rule, and by English's in the source", () => {
    const { ngettext } = createTranslator({ locale: 'ru', catalogs });
    expect([21, 22, 11, -1].map((n) => ngettext('%d egg', '%d eggs', n, n))).toEqual([
      '21 яйцо',
      '22 яйца',
      '11 яиц',
      '-1 яйцо',
    ]);
    expect([0, 1, 1.5, 21].map((n) => ngettext('cat', 'cats', n))).toEqual(['cats', 'cat', 'cats', 'cats']);
  });

  test("reads WordPress's spelling of the rule, and takes the first form for one that is not there", () => {
    const data = { '': { lang: 'cs', 'plural-forms': 'nplurals=3; plural=n;' }, a: ['0', '1', '2'] };
    const { ngettext } = createTranslator({ locale: 'cs', catalogs: [{ locale_data: { messages: data } }] });
    expect([1, 2, 3, NaN].map((n) => ngettext('a', 'b', n))).toEqual(['1', '2', '0', '0']);
  });

  test.each(['', 'constructor', '__proto__', 'toString'])('gives %j back', (msgid) => {
    expect(createTranslator({ locale: 'de', catalogs }).gettext(msgid)).toBe(msgid);
  });

  test('finds a message named __proto__', () => {
    const odd = JSON.parse('{"locale_data":{"messages":{"":{"lang":"de"},"__proto__":["Ur"]}}}');
    expect(createTranslator({ locale: 'de', catalogs: [odd] }).gettext('__proto__')).toBe('Ur');
  });
});

test.each([
  ['%s and %s', ['a', 'b'], 'a and b'],
  ['%2$s, %1$s, %2$s', ['a', 'b'], 'b, a, b'],
  ['%d%% of %i', [12.9, -3.7], '12% of -3'],
  ['%.2f %f %.0f', [3.14159, 0.5, 2.6], '3.14 0.5 3'],
  ['[%5s] [%-5s] [%.2s] [%05s]', ['a', 'b', '😀😀😀', '-x'], '[    a] [b    ] [😀😀] [000-x]'],
  ['%05d %+05d %+d %5d %06.1f', [-42, 42, 0, -1, -1.25], '-0042 +0042 +0    -1 -001.3'],
  ['%x %X %o %b %d', [255, 255, 8, 5, 2n ** 70n], 'ff FF 10 101 1180591620717411303424'],
  ['20% off for %s', ['you'], '20% off for you'],
  ['%s %s %3$s', ['a'], 'a %s %3$s'],
  ['%s %s', ['%s', '$&'], '%s $&'],
  ['%s %d', ['', 0], ' 0'],
  ['%s is 100%% {raw}', [], '%s is 100%% {raw}'],
  ['{a} %{b} {{c}} { a } {{ c }} {0}', [{ a: 1, b: '$1', c: '{a}', 0: 0 }], '1 $1 {a} 1 {a} 0'],
  ['{gone} {constructor} {not one} 5%s', [{ a: 1 }], '{gone} {constructor} {not one} 5%s'],
])('%j is filled in', (text, values, expected) => {
  expect(createTranslator({ locale: 'en' }).gettext(text, ...values)).toBe(expected);
});

test('the percent sign that Turkish puts before a number is kept', () => {
  const catalogs = [catalog('tr', { '{n}% done': ['%{n} bitti'], '%{n} left': ['%{n} kaldı'] })];
  const { gettext } = createTranslator({ locale: 'tr', catalogs });
  expect([gettext('{n}% done', { n: 5 }), gettext('%{n} left', { n: 5 })]).toEqual(['%5 bitti', '5 kaldı']);
});
