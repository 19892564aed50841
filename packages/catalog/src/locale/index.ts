export { isRightToLeft, languageName, localeName } from './languages.ts';
export { parseLocale, sameLocale, toLanguageTag } from './names.ts';
export type { Locale } from './names.ts';
