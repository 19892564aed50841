import { createHash } from 'node:crypto';
import { messageKey, type MessageId } from '@tsgettext/catalog';

/**
 * The id of a message in an XLIFF file. It depends on nothing but context and key, so it is the same in every
 * export and language. Files that are out with translators hold these ids: the recipe can never change.
 */
export function unitId(message: MessageId): string {
  return `m-${createHash('sha256').update(messageKey(message)).digest('hex').slice(0, 16)}`;
}

/** Whether an id has the shape that `unitId` gives. */
export function isUnitId(id: string): boolean {
  return /^m-[\da-f]{16}$/.test(id);
}
