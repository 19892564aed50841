export { languageOf } from './table.ts';
