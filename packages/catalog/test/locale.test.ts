import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  isRightToLeft,
  languageName,
  localeName,
  parseLocale,
  sameLocale,
  toLanguageTag,
} from '@tsgettext/catalog/locale';

test.each([
  ['fr', { language: 'fr' }, 'fr', 'French'],
  ['pt_br', { language: 'pt', region: 'BR' }, 'pt-BR', 'Brazilian Portuguese'],
  ['es-419', { language: 'es', region: '419' }, 'es-419', 'Latin American Spanish'],
  ['zh-hans', { language: 'zh', script: 'Hans' }, 'zh-Hans', 'Simplified Chinese'],
  [
    'sr_RS.UTF-8@latin',
    { language: 'sr', script: 'Latn', region: 'RS' },
    'sr-Latn-RS',
    'Serbian (Latin, Serbia)',
  ],
  ['de_DE@euro', { language: 'de', region: 'DE' }, 'de-DE', 'German (Germany)'],
  [
    'de_DE_formal',
    { language: 'de', region: 'DE', variant: 'formal' },
    'de-DE-formal',
    'German (Germany), formal',
  ],
  ['ca@valencia', { language: 'ca', variant: 'valencia' }, 'ca-valencia', 'Catalan, valencia'],
  [
    'pt_AO_ao90',
    { language: 'pt', region: 'AO', variant: 'ao90' },
    'pt-AO-x-ao90',
    'Portuguese (Angola), ao90',
  ],
])('%s has parts, a tag and a name', (name, parts, tag, english) => {
  expect([parseLocale(name), toLanguageTag(name), localeName(name)]).toEqual([parts, tag, english]);
});

test.each(['', 'C', 'messages', 'de_', 'de.po', '../de', 'de/x', 'de\n', `de${'_x'.repeat(40)}`])(
  '%j is no locale',
  (name) => {
    expect([parseLocale(name), toLanguageTag(name), localeName(name)]).toEqual([undefined, 'und', name]);
  },
);

test.each([
  ['pt-BR', 'pt_br.utf8', true],
  ['sr@latin', 'sr-Latn', true],
  ['de-DE-formal', 'de_DE@formal', true],
  ['de', 'de_DE', false],
  ['de_DE', 'de_DE_formal', false],
  ['sr', 'sr@latin', false],
  ['pirate', 'pirate', true],
  ['pirate', 'elvish', false],
])('sameLocale(%s, %s) is %s', (a, b, same) => {
  expect(sameLocale(a, b)).toBe(same);
});

test('only languages that exist have a name', () => {
  expect(['pt_BR', 'ast', 'js'].map(languageName)).toEqual(['Portuguese', 'Asturian', undefined]);
});

test('the direction follows the script, named or implied', () => {
  const rightToLeft = ['ar', 'he_IL', 'fa', 'ur', 'ckb', 'dv', 'yi', 'ug_CN', 'pa_PK', 'az-Arab'];
  const leftToRight = ['en', 'zh_CN', 'pa', 'az', 'ku', 'ar-Latn', 'nonsense'];
  expect([...rightToLeft, ...leftToRight].filter(isRightToLeft)).toEqual(rightToLeft);
});

test('Intl accepts every tag', () => {
  const name = fc.stringMatching(
    /^[a-z]{2,3}([-_](x|u|t|1996|formal|[a-zA-Z0-9]{1,10})){0,4}(@[a-z]{1,12})?$/,
  );
  const property = fc.property(name, (text) => Intl.getCanonicalLocales(toLanguageTag(text)).length === 1);
  fc.assert(property, { seed: 1, numRuns: 500 });
});
