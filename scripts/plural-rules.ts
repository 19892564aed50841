/**
 * Turns CLDR's plural rules into `Plural-Forms` headers, and writes them as the table in `cldr-rules.ts`: a few
 * kilobytes that cost nothing at start-up. Run it after an update of `cldr-core`.
 */
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

interface PluralData {
  supplemental: {
    version: { _cldrVersion: string };
    'plurals-type-cardinal': Record<string, Record<string, string>>;
  };
}

/** A C expression, or the value that it has for every whole number. */
type Condition = string | boolean;

function join(conditions: Condition[], operator: '&&' | '||'): Condition {
  const deciding = operator === '||';
  if (conditions.includes(deciding)) return deciding;
  const open = [...new Set(conditions.filter((condition) => typeof condition === 'string'))];
  if (open.length <= 1) return open[0] ?? !deciding;
  return open.map((part) => (!deciding && part.includes('||') ? `(${part})` : part)).join(` ${operator} `);
}

function rangeTest(value: string, range: string, equal: boolean): Condition {
  const [low = '', high] = range.split('..');
  if (high === undefined) return `${value}${equal ? '==' : '!='}${low}`;
  const above = equal ? `${value}<=${high}` : `${value}>${high}`;
  if (low === '0') return above;
  return equal ? `${value}>=${low} && ${above}` : `${value}<${low} || ${above}`;
}

/** Converts one comparison, such as `i % 10 != 2..4,9`. */
function convertRelation(relation: string): Condition {
  const match = /^(\w)(?: % (\d+))? (!?=) ([\d.,]+)$/.exec(relation);
  if (!match) throw new Error(`cannot read the CLDR relation "${relation}"`);
  const [, operand, modulus, operator, list = ''] = match;
  const ranges = list.split(',');
  const equal = operator === '=';
  // The other operands describe decimals and exponents, which are 0 for a whole number.
  if (operand !== 'n' && operand !== 'i') return ranges.some((range) => parseInt(range) === 0) === equal;
  const tests = ranges.map((range) => rangeTest(modulus ? `n%${modulus}` : 'n', range, equal));
  return join(tests, equal ? '||' : '&&');
}

function convertCondition(rule: string): Condition {
  const alternatives = rule.replace(/\s*@.*/, '').split(' or ');
  return join(
    alternatives.map((alternative) => join(alternative.split(' and ').map(convertRelation), '&&')),
    '||',
  );
}

function convertRules(rules: string[]): string {
  // Left out: forms for decimals only, and the Romance "many" for round millions (it tests the exponent `e`),
  // which gettext's own rules for French and Spanish do without.
  const used = rules.filter((rule) => rule.includes('@integer') && !/\be !?=/.test(rule));
  const conditions = used.slice(0, -1).map((rule) => String(convertCondition(rule)));
  if (conditions.length === 0) return 'nplurals=1; plural=0;';
  const chain = conditions.map((condition, form) => `${condition} ? ${form} : `).join('');
  const short = new Map([
    ['n==1 ? 0 : ', 'n != 1'],
    ['n<=1 ? 0 : ', 'n > 1'],
    ['n==0 || n==1 ? 0 : ', 'n > 1'],
  ]);
  return `nplurals=${used.length}; plural=(${short.get(chain) ?? `${chain}${conditions.length}`});`;
}

const source = fileURLToPath(import.meta.resolve('cldr-core/supplemental/plurals.json'));
const { supplemental } = JSON.parse(fs.readFileSync(source, 'utf8')) as PluralData;
const languagesByHeader = new Map<string, string[]>();
for (const [language, rules] of Object.entries(supplemental['plurals-type-cardinal'])) {
  if (language === 'und' || language.includes('-')) continue;
  const header = convertRules(Object.values(rules));
  languagesByHeader.set(header, [...(languagesByHeader.get(header) ?? []), language]);
}

const rows = [...languagesByHeader].map(([header, languages]) => [languages.join(' '), header]);
const target = fileURLToPath(new URL('../packages/catalog/src/plural/cldr-rules.ts', import.meta.url));
const table = `// Written by scripts/plural-rules.ts from Unicode CLDR ${supplemental.version._cldrVersion}. Do not edit.

/** CLDR's plural rules for whole numbers as \`Plural-Forms\` values, each with its languages. */
export const CLDR_RULES: [locales: string, header: string][] = ${JSON.stringify(rows)};
`;
fs.writeFileSync(target, await format(table, { ...(await resolveConfig(target)), filepath: target }));
