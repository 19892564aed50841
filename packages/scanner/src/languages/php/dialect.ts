import type { Dialect } from '../../code/dialect.ts';
import { endOfPhp, phpStrings, readPhpTree } from './tree.ts';

export const php: Dialect = {
  ...phpStrings,
  syntax: 'php',
  openingTag: '<?php ',
  skim: () => undefined,
  read: readPhpTree,
  endOf: endOfPhp,
};
