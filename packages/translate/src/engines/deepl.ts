import { formalityOf, languageParts, stringsOf, valueAt, type Engine, type EngineOptions } from './engine.ts';
import { endpoint, requestJson, type HttpRequest } from './http.ts';
import { fromMarkup, markupSize, toMarkup, type Markup } from './markup.ts';

/** A request may have 128 KiB. This leaves room for its other fields. */
const MAX_BYTES = 127 * 1024;

const markup: Markup = { pair: 'g', single: (index) => `<x>{${index}}</x>` };

/** English and Portuguese must name a variety; Chinese and Spanish may. */
function targetCode(locale: string): string {
  const { language, script, region } = languageParts(locale);
  if (language === 'en') return region === undefined || region === 'US' ? 'EN-US' : 'EN-GB';
  if (language === 'pt') return region === 'BR' ? 'PT-BR' : 'PT-PT';
  if (language === 'zh') return script === 'Hant' ? 'ZH-HANT' : 'ZH-HANS';
  if (language === 'es' && region !== undefined && region !== 'ES') return 'ES-419';
  return language.toUpperCase();
}

const judge: HttpRequest['judge'] = ({ status, body }) => {
  if (status === 456) return 'quota-spent';
  return status === 400 && /(?:target|source)_lang/.test(body) ? 'unsupported-locale' : undefined;
};

/** The address for a key: those of the free plan end in `:fx`. */
export function deeplBaseUrl(key = ''): string {
  return key.endsWith(':fx') ? 'https://api-free.deepl.com' : 'https://api.deepl.com';
}

/** DeepL's API, version 2. */
export function deepl(options: EngineOptions): Engine {
  const { key = '', baseUrl = deeplBaseUrl(key) } = options;
  return {
    limits: { texts: 50, size: MAX_BYTES, sizeOf: (item) => markupSize(item, markup) },
    async translate(items, call) {
      const formality = formalityOf(options, call.locale);
      const body = {
        text: items.map((item) => toMarkup(item, markup)),
        source_lang: languageParts(call.sourceLocale).language.toUpperCase(),
        target_lang: targetCode(call.locale),
        tag_handling: 'xml',
        ignore_tags: ['x'],
        preserve_formatting: true,
        // Plain `more` and `less` fail for a language that makes no such difference.
        formality: formality && (formality === 'formal' ? 'prefer_more' : 'prefer_less'),
      };
      const headers = { authorization: `DeepL-Auth-Key ${key}` };
      const reply = await requestJson(
        { url: endpoint(baseUrl, 'v2/translate'), headers, body, judge },
        options,
        call,
      );
      const texts = stringsOf(valueAt(reply, 'translations'), items.length, 'text');
      return texts.map((text, index) => fromMarkup(text, items[index]));
    },
  };
}
