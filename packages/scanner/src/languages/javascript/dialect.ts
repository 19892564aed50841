import type { Dialect } from '../../code/dialect.ts';
import { skimJavaScript } from './skim.ts';
import { javascriptStrings, readJavaScriptTree } from './tree.ts';

export const javascript: Dialect = {
  ...javascriptStrings,
  syntax: 'javascript',
  openingTag: '',
  skim: skimJavaScript,
  read: readJavaScriptTree,
};
