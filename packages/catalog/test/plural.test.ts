import { describe, expect, test } from '@jest/globals';
import { getHeader } from '@tsgettext/catalog';
import {
  findPluralFault,
  formatPluralForms,
  parsePluralForms,
  pluralExamples,
  pluralFormsFor,
  pluralFormsOf,
} from '@tsgettext/catalog/plural';
import { parsePo } from '@tsgettext/catalog/po';
import { folder } from '../../../test/support/folder.ts';
import { poHeader } from '../../../test/support/po.ts';
import { describeWith } from '../../../test/support/programs.ts';
import { CLDR_RULES } from '../src/plural/cldr-rules.ts';

const rule = (expression: string, nplurals = 2) =>
  parsePluralForms(`nplurals=${nplurals}; plural=${expression};`);
const formsFor = (locale: string) => parsePluralForms(pluralFormsFor(locale)).forms;

describe('plural expressions', () => {
  test.each([
    ['1 + 2 * 3', 0, 7],
    ['10 - 3 - 2', 0, 5],
    ['n / 2 % 3', 9, 1],
    ['1 < 2 == 1', 0, 1],
    ['1 || 0 && 0', 0, 1],
    ['!n + 1', 0, 2],
    ['!!n', 5, 1],
    ['n && 7', 5, 1],
    ['n ? 1 : 0 ? 2 : 3', 0, 3],
    ['n ? n > 1 ? 2 : 1 : 0', 1, 1],
    ['n - 2 > 100', 1, 1],
    ['(n - 2) % 10', 1, 5],
    ['4294967296 * 4294967296', 0, 0],
    ['010', 0, 10],
    ['n == 0 || 1 / n', 0, 1],
    ['n ? 1 / n : 0', 0, 0],
    ['1 + !(1 % n) ? 1 : 1', 0, undefined],
  ])('%s for %d is %s', (expression, n, value) => {
    expect(rule(expression).forms.evaluate(n)).toBe(value);
  });

  test.each([
    ['', /nplurals=" is missing/],
    ['nplurals=2;', /"plural=" is missing/],
    ['nplurals=INTEGER; plural=EXPRESSION;', /nplurals must be a number/],
    ['nplurals=0; plural=0;', /from 1 to 100/],
    ['nplurals=101; plural=0;', /from 1 to 100/],
    ['nplurals=2; plural=;', /ends where "n" or a number should be/],
    ['nplurals=2; plural=(n != 1;', /ends where "\)" should be/],
    ['nplurals=2; plural=n ? 1;', /where ":" should be/],
    ['nplurals=2; plural=n = 1;', /has "=" where an operator should be/],
    ['nplurals=2; plural=-n;', /has "-"/],
    ['nplurals=2; plural=process.exit(1);', /has "process"/],
    [`nplurals=2; plural=${'('.repeat(101)}n${')'.repeat(101)};`, /more than 100 levels/],
    [`nplurals=2; plural=${'!'.repeat(4000)}n;`, /more than 100 levels/],
    [`nplurals=2; plural=${'n+'.repeat(500_000)}n;`, /longer than 4096/],
  ])('refuses case %#', (value, error) => {
    expect(parsePluralForms(value).error).toMatch(error);
  });

  test('the longest chain of operators does not overflow the stack', () => {
    expect(rule(`${'n+'.repeat(2047)}n`).forms.evaluate(1)).toBe(2048);
  });

  test('the index is always a form, whatever the rule and the number', () => {
    expect([0, 1, 2, 6].map((n) => rule('6 / n').forms.index(n))).toEqual([0, 0, 0, 1]);
    expect([-1, 1.5, NaN, Infinity, 1e300].map((n) => rule('n != 1').forms.index(n))).toEqual([
      0, 0, 1, 1, 1,
    ]);
  });

  test('loose spacing is read, and written tidily', () => {
    expect(formatPluralForms(parsePluralForms(' plural = n > 1 ;nplurals = 2').forms)).toBe(
      'nplurals=2; plural=n > 1;',
    );
  });

  test.each([
    ['nplurals=1; plural=0;', 1],
    ['nonsense', 2],
  ])('a catalog with the rule %j has %d forms', (value, nplurals) => {
    expect(pluralFormsOf(parsePo(poHeader('xx', value)).catalog).nplurals).toBe(nplurals);
  });
});

describe('what a rule does', () => {
  test.each([
    ['n != 1', undefined],
    ['n', { kind: 'index-out-of-range', n: 2, index: 2 }],
    ['1 / (n - 7)', { kind: 'division-by-zero', n: 7 }],
  ])('the fault of %s is %j', (expression, fault) => {
    expect(findPluralFault(rule(expression).forms)).toEqual(fault);
  });

  test('examples', () => {
    expect(pluralExamples(formsFor('cs'))).toEqual([[1], [2, 3, 4], [0, 5, 6, 7, 8, 9]]);
    expect(pluralExamples(formsFor('br'))[3][0]).toBe(1_000_000);
    expect(pluralExamples(rule('0').forms)[1]).toEqual([]);
  });
});

describe('the rule of a locale', () => {
  test.each([
    ['pt-BR', 'fr'],
    ['pt_PT', 'en'],
    ['sr@latin', 'ru'],
    ['zh-Hans', 'ja'],
    ['de_DE_formal', 'en'],
    ['de_DE.UTF-8', 'en'],
    ['iw', 'he'],
    ['ca', 'es'],
    ['hi_IN', 'fr'],
  ])('%s has the rule of %s', (locale, other) => {
    expect(pluralFormsFor(locale)).toMatch(/^nplurals=/);
    expect(pluralFormsFor(locale)).toBe(pluralFormsFor(other));
  });

  test.each(['xx', 'constructor', ''])('%j has none', (locale) => {
    expect(pluralFormsFor(locale)).toBeUndefined();
  });

  test.each(CLDR_RULES)('the rule of %s sorts numbers as Intl.PluralRules does', (locales, value) => {
    const { forms } = parsePluralForms(value);
    const numbers = [...Array(230).keys(), 1000, 1001, 20_000, 21_000, 40_000, 100_000, 1_100_000];
    const indices = numbers.map((n) => forms.evaluate(n));
    expect(pluralExamples(forms).filter((examples) => examples.length === 0)).toEqual([]);
    for (const locale of Intl.PluralRules.supportedLocalesOf(locales.split(' '))) {
      const rules = new Intl.PluralRules(locale);
      const categories = numbers.map((n) => rules.select(n));
      const pairs = new Set(categories.map((category, i) => `${category} ${indices[i]}`));
      expect([locale, pairs.size, pairs.size]).toEqual([
        locale,
        new Set(categories).size,
        new Set(indices).size,
      ]);
    }
  });
});

describeWith(['msginit'], 'the rules that msginit has', () => {
  const locales =
    'be bg cs da de el en eo es et fi fo fr ga he hr hu it ja ko lt lv nb nl nn no pl pt pt_BR ro ru sk sl sr sv tr uk vi';

  test('are ours, byte for byte', () => {
    const dir = folder({ 'a.pot': 'msgid "a"\nmsgstr ""\n' });
    for (const locale of locales.split(' ')) {
      const { catalog } = parsePo(
        dir.exec('msginit', '--no-translator', '-i', 'a.pot', '-l', locale, '-o', '-').out,
      );
      expect([locale, pluralFormsFor(locale)]).toEqual([locale, getHeader(catalog, 'Plural-Forms')]);
    }
  });
});
