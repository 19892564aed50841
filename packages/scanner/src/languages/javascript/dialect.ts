import type { Dialect } from '../../code/dialect.ts';
import { javascriptStrings, readJavaScriptTree } from './tree.ts';

export const javascript: Dialect = {
  ...javascriptStrings,
  syntax: 'javascript',
  openingTag: '',
  skim: () => undefined,
  read: readJavaScriptTree,
};
