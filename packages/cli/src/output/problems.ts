import { formatPosition, quote, type Position, type Severity } from '@tsgettext/catalog';
import type { CheckProblem } from '@tsgettext/project/check';
import { printable, type Colors } from './terminal.ts';

const SEVERITY_COLORS = { error: 'red', warning: 'yellow', note: 'cyan' } as const;
const ENTRY_LENGTH = 300;

function headline(position: Position, severity: Severity, text: string, colors: Colors): string {
  const place = position.file === undefined ? '' : `${colors.bold(printable(formatPosition(position)))}: `;
  return `${place}${colors[SEVERITY_COLORS[severity]](severity)}: ${printable(text)}`;
}

function entryLines({ source, translation }: NonNullable<CheckProblem['entry']>): string[] {
  const rows = [
    ...source.map((text, index) => [index === 0 ? 'source' : 'plural', text] as const),
    ...translation.map(
      (text, form) => [translation.length > 1 ? `form ${form}` : 'translation', text] as const,
    ),
  ];
  return rows.map(([label, text]) => `  ${`${label}:`.padEnd(13)}${printable(quote(text, ENTRY_LENGTH))}`);
}

/** Writes a problem as `file:line:column: error: text`, with its entry, its second place and its hint below. */
export function formatProblem(problem: CheckProblem, colors: Colors, withCode = false): string {
  const { code, severity, message, related, hint, entry } = problem;
  const lines = [headline(problem, severity, message, colors) + (withCode ? colors.dim(` [${code}]`) : '')];
  if (entry) lines.push(entryLines(entry).join('\n'));
  if (related)
    lines.push(`  ${headline({ file: problem.file, ...related }, 'note', related.message, colors)}`);
  if (hint !== undefined) lines.push(colors.dim(`  ${printable(hint)}`));
  return `${lines.join('\n')}\n`;
}
