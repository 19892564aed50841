export type { JsonCatalog } from './catalogs.ts';
export { negotiateLocale } from './negotiate.ts';
export { createTranslator, type Translator, type TranslatorOptions } from './translator.ts';
export type { Values } from './values.ts';
