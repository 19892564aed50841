import { expect, test } from '@jest/globals';
import { computed, createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { createGettext, useGettext } from '../src/vue/index.ts';
import { catalog } from './support.ts';

const de = catalog('de', { 'Hi {name}': ['Hallo {name}'], Cart: ['Warenkorb'], egg: ['Ei', 'Eier'] });

test('each application has its own locale, in templates and in setup, and values stay text', async () => {
  const render = (locale) =>
    renderToString(
      createSSRApp({
        setup: () => ({ cart: useGettext().gettext('Cart') }),
        template: `<p>{{ $gettext('Hi {name}', { name: '<b>' }) }} {{ $dngettext('messages', 'egg', 'eggs', 2) }} {{ cart }}</p>`,
      }).use(createGettext({ locale, catalogs: [de] })),
    );
  expect(await Promise.all(['de', 'en'].map(render))).toEqual([
    '<p>Hallo &lt;b&gt; Eier Warenkorb</p>',
    '<p>Hi &lt;b&gt; eggs Cart</p>',
  ]);
});

test('what was translated follows the locale, and catalogs that come later', () => {
  const { gettext, locale, addCatalog } = createGettext({ locale: 'de' });
  const cart = computed(() => gettext('Cart'));
  expect(cart.value).toBe('Cart');
  addCatalog(de);
  expect(cart.value).toBe('Warenkorb');
  locale.value = 'fr';
  expect(cart.value).toBe('Cart');
});

test('useGettext says so if the plugin is not installed', () => {
  expect(() => createSSRApp({}).runWithContext(useGettext)).toThrow('app.use(createGettext(');
});
