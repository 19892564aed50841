/** How far tsgettext agrees with another tool on real input. */
export interface Agreement {
  title: string;
  agreed: number;
  total: number;
  /** A line for each case that differs, saying where and how. */
  differences: string[];
}

/** How many differences are shown for each comparison. */
const SHOWN_DIFFERENCES = 10;

/** Rounds down, so that 100% means all. */
function percentage({ agreed, total }: Agreement): string {
  return total === 0 ? '-' : `${(Math.floor((agreed / total) * 100_000) / 1000).toFixed(3)}%`;
}

/** A Markdown table of the comparisons, followed by the first differences of each. */
export function formatReport(agreements: Agreement[]): string {
  const lines = ['| Comparison | Agreed | Total | Share |', '| --- | ---: | ---: | ---: |'];
  for (const row of agreements)
    lines.push(`| ${row.title} | ${row.agreed} | ${row.total} | ${percentage(row)} |`);
  for (const { title, differences } of agreements) {
    if (differences.length === 0) continue;
    lines.push('', `${title}:`, ...differences.slice(0, SHOWN_DIFFERENCES).map((line) => `- ${line}`));
    if (differences.length > SHOWN_DIFFERENCES)
      lines.push(`- and ${differences.length - SHOWN_DIFFERENCES} more`);
  }
  return `${lines.join('\n')}\n`;
}
