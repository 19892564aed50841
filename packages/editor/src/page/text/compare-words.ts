import { diffWordsWithSpace } from 'diff';

/** Text that both versions have, or what one has in place of the other's. */
export type Comparison = string | { removed: string; added: string };

/** Texts that differ in more words than this are compared whole: the search is quadratic. */
const MAX_EDITS = 500;

/** Compares two texts word by word. Changes with only a space between them are one, since a phrase reads better. */
export function compareWords(before: string, after: string): Comparison[] {
  const changes = diffWordsWithSpace(before, after, { maxEditLength: MAX_EDITS });
  if (!changes) return [{ removed: before, added: after }];
  const parts: Comparison[] = [];
  for (const [index, { value, added, removed }] of changes.entries()) {
    const last = parts.at(-1);
    const isBridge = value === ' ' && typeof last === 'object' && index < changes.length - 1;
    if (!added && !removed && !isBridge) {
      parts.push(value);
      continue;
    }
    const change = typeof last === 'object' ? last : { removed: '', added: '' };
    if (change !== last) parts.push(change);
    if (!added) change.removed += value;
    if (!removed) change.added += value;
  }
  return parts;
}
