import { expect, test } from '@jest/globals';
import { negotiateLocale } from '../src/index.ts';

test.each([
  ['de-AT,de;q=0.9,en;q=0.8', 'en de de_AT', 'de_AT'],
  ['de-CH', 'en de_AT de', 'de'],
  ['de', 'de_DE de', 'de'],
  ['en;q=0.5, FR ; Q=0.8', 'en fr', 'fr'],
  ['fr, de', 'de fr', 'fr'],
  ['de-CH, en;q=0.8', 'en de_DE', 'de_DE'],
  ['pt', 'pt_PT pt_BR', 'pt_BR'],
  ['en-GB, en-AU;q=0.9', 'en_US en_AU', 'en_AU'],
  ['zh-HK', 'zh zh_CN zh_TW', 'zh_TW'],
  ['zh-Hans', 'zh_TW zh_CN', 'zh_CN'],
  ['sr-Latn-RS', 'sr sr@latin', 'sr@latin'],
  ['sr-RS', 'sr@latin sr', 'sr'],
  ['ca', 'ca@valencia', 'ca@valencia'],
  ['de-DE', 'de_DE_formal de_DE', 'de_DE'],
  ['ja, *;q=0.1', 'en de', 'en'],
  ['*, en;q=0', 'en_US de', 'de'],
  ['*, en;q=0.1', 'en de', 'de'],
  ['de-AT, de;q=0', 'de de_AT', 'de_AT'],
  ['de-AT;q=0, de', 'de_AT', undefined],
  ['de;q=high, en;q=0.1', 'de en', 'en'],
  ['dsb', 'de', undefined],
  [';;,=,-,de-!', 'en', undefined],
  [['ja', 'de-DE'], 'en de', 'de'],
  ['', 'en', undefined],
  [undefined, 'en', undefined],
  [null, 'en', undefined],
])('%j among %s is %s', (accepted, available, expected) => {
  expect(negotiateLocale(accepted, available.split(' '))).toBe(expected);
});

test('only the start of a very long header is read', () => {
  expect(negotiateLocale(`${'xx-y,'.repeat(1_000_000)}de`, ['de'])).toBeUndefined();
});
