import { withMessages, type Catalog } from '../catalog.ts';
import type { Message, Reference } from '../message.ts';
import { compareBytes } from '../text/index.ts';

/** No context comes before any context. */
function byMsgid(a: Message, b: Message): number {
  const byPresence = Number(a.msgctxt !== undefined) - Number(b.msgctxt !== undefined);
  return compareBytes(a.msgid, b.msgid) || byPresence || compareBytes(a.msgctxt ?? '', b.msgctxt ?? '');
}

/** A reference without a line comes after those with one. */
function byPlace(a: Reference, b: Reference): number {
  const last = Number.MAX_SAFE_INTEGER;
  return compareBytes(a.file, b.file) || (a.line ?? last) - (b.line ?? last);
}

/** Messages without references come first. */
function byFile(a: Message, b: Message): number {
  const [left, right] = [a.references[0], b.references[0]];
  return (left && right ? byPlace(left, right) : a.references.length - b.references.length) || byMsgid(a, b);
}

/**
 * Returns the catalog sorted as GNU's `--sort-output` or `--sort-by-file` sorts it. The second also sorts each
 * message's references.
 */
export function sortMessages(catalog: Catalog, by: 'msgid' | 'file'): Catalog {
  const messages = [...catalog.messages.values()];
  if (by === 'msgid') return withMessages(catalog, messages.sort(byMsgid));
  const placed = messages.map((message) => ({
    ...message,
    references: message.references.toSorted(byPlace),
  }));
  return withMessages(catalog, placed.sort(byFile));
}
