import './progress-bar.css';
import type { MessageCounts } from '@tsgettext/catalog';
import type { VNode } from 'preact';
import { formatNumber, gettext } from '../i18n.ts';

/** The translated share of a catalog and, beside it, the fuzzy one. */
export function ProgressBar({
  counts,
}: {
  counts: Pick<MessageCounts, 'total' | 'translated' | 'fuzzy'>;
}): VNode {
  const { total, translated, fuzzy } = counts;
  const width = (part: number): { width: string } => ({ width: `${(100 * part) / Math.max(total, 1)}%` });
  const label = gettext('{translated} of {total} translated', {
    translated: formatNumber(translated),
    total: formatNumber(total),
  });
  return (
    <span class="progress" role="img" aria-label={label} title={label}>
      <span class="progress-translated" style={width(translated)} />
      <span class="progress-fuzzy" style={width(fuzzy)} />
    </span>
  );
}
