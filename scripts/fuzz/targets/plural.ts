import { spawnSync } from 'node:child_process';
import { findPluralFault, formatPluralForms, parsePluralForms } from '@tsgettext/catalog/plural';
import type { FuzzTarget } from '../target.ts';

const NPLURALS = 6;
/** Under this length, no expression reaches our limit on nesting, which GNU does not have. */
const COMPARED_LENGTH = 100;

function msgfmtAccepts(rule: string): boolean {
  const input = `msgid ""\nmsgstr ${JSON.stringify(`Plural-Forms: ${rule}\n`)}\n`;
  return spawnSync('msgfmt', ['--check-header', '-o', '-', '-'], { input }).status === 0;
}

function check(input: Buffer): string | undefined {
  const expression = input.toString('latin1');
  const rule = `nplurals=${NPLURALS}; plural=${expression};`;
  const { forms } = parsePluralForms(rule);
  if (forms) {
    const again = parsePluralForms(formatPluralForms(forms)).forms;
    for (const n of [0, 1, 2, 11, 101, 2 ** 53]) {
      if (!(forms.index(n) < NPLURALS)) return 'an index is out of range';
      if (again?.evaluate(n) !== forms.evaluate(n)) return 'the rule changes on writing';
    }
  }
  if (expression.length > COMPARED_LENGTH || /[^\t -~]/.test(expression)) return undefined;
  const valid = forms !== undefined && findPluralFault(forms) === undefined;
  if (valid === msgfmtAccepts(rule)) return undefined;
  return valid ? 'only msgfmt refuses it' : 'only msgfmt accepts it';
}

/** A plural expression is sound exactly if msgfmt finds it so, and always gives a valid index. */
export const target: FuzzTarget = {
  samples: [
    '0',
    'n != 1',
    '(n>1)',
    'n==1 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2',
    '!(n/2*3-n+1)%6',
  ],
  fragments: [
    ...'n 0 1 7 4294967296 ( ) ? : ! == != < <= > >= && || + - * / % ; = & |'.split(' '),
    ' ',
    '\t',
  ],
  check,
};
