import { messageKey, messageStatus, type Message } from './message.ts';

/** The messages of one text domain, in one language or, for a template, in none. Plain data. */
export interface Catalog {
  /** The entry with the empty msgid. `getHeader` and `setHeader` read and write its fields. */
  header?: Message;
  /** Every other entry, obsolete ones too, in file order and keyed by `messageKey`. */
  messages: Map<string, Message>;
  /** The reader's record of how the file was written (line ends, byte-order mark), for the writer to keep. */
  layout?: unknown;
}

/** How many messages are in each state. `total` leaves out the obsolete ones. */
export interface MessageCounts {
  total: number;
  translated: number;
  fuzzy: number;
  untranslated: number;
  obsolete: number;
}

/** Returns a catalog like `catalog` that holds `messages`, in their order. The messages are not copied. */
export function withMessages(catalog: Partial<Catalog>, messages: Iterable<Message>): Catalog {
  const keyed = new Map<string, Message>();
  for (const message of messages) keyed.set(messageKey(message), message);
  return { ...catalog, messages: keyed };
}

/** The messages that are not obsolete, in order. */
export function activeMessages(catalog: Catalog): Message[] {
  return [...catalog.messages.values()].filter((message) => !message.obsolete);
}

/** Counts a catalog's messages by `messageStatus`. */
export function countMessages(catalog: Catalog): MessageCounts {
  const counts = { total: 0, translated: 0, fuzzy: 0, untranslated: 0, obsolete: 0 };
  for (const message of catalog.messages.values()) counts[messageStatus(message)]++;
  counts.total = catalog.messages.size - counts.obsolete;
  return counts;
}
