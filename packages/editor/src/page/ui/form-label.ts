import { gettext } from '../i18n.ts';
import { listExamples } from '../text/fields.ts';

/** Names a plural form by the numbers that choose it. */
export function formLabel(examples: number[]): string {
  if (examples.length === 0) return gettext('For no number');
  // translators: {numbers} are examples of the numbers that a plural form is for, such as "2, 3, 4, …".
  return gettext('For {numbers}', { numbers: listExamples(examples) });
}
