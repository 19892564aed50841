import type { Position } from './problem.ts';

/** What identifies a message. An absent `msgctxt` and an empty one are different. */
export interface MessageId {
  msgctxt?: string;
  msgid: string;
}

/** The text that the program passes. */
export interface SourceStrings extends MessageId {
  msgidPlural?: string;
}

/** A place in the sources where a message is used. */
export interface Reference {
  file: string;
  line?: number;
}

/** Where a message was read from. `line` is the line of its `msgid`. */
export interface Origin extends Position {
  /** The line of the first `msgstr`. */
  msgstrLine?: number;
  /** The reader's record of how the entry was written, which lets the writer keep what did not change. */
  layout?: unknown;
}

/** One entry of a catalog. */
export interface Message extends SourceStrings {
  /** The translation: one string, or one for each plural form. An empty string is untranslated. */
  msgstr: string[];
  /** The translator's comments (`#`), a line each. */
  comments: string[];
  /** The developer's comments (`#.`), a line each. */
  extractedComments: string[];
  /** The `#:` comments. */
  references: Reference[];
  /** The flags of `#,` and `#=` lines, known or not: `fuzzy`, `php-format`, `max-length:12`. */
  flags: string[];
  /** The source strings that a fuzzy translation was made for (`#|`). */
  previous?: SourceStrings;
  /** Whether the entry is kept only for its translation (`#~`). */
  obsolete: boolean;
  /** The text to translate where `msgid` is only a key, such as Laravel's `auth.failed`. */
  sourceText?: string;
  origin?: Origin;
}

export type MessageStatus = 'translated' | 'fuzzy' | 'untranslated' | 'obsolete';

/** Creates a message, untranslated and without comments unless `fields` says otherwise. */
export function createMessage(fields: MessageId & Partial<Message>): Message {
  return {
    msgctxt: fields.msgctxt,
    msgid: fields.msgid,
    msgidPlural: fields.msgidPlural,
    msgstr: fields.msgstr ?? (fields.msgidPlural === undefined ? [''] : ['', '']),
    comments: fields.comments ?? [],
    extractedComments: fields.extractedComments ?? [],
    references: fields.references ?? [],
    flags: fields.flags ?? [],
    previous: fields.previous,
    obsolete: fields.obsolete ?? false,
    sourceText: fields.sourceText,
    origin: fields.origin,
  };
}

/** The key of a message in `Catalog.messages`. MO files and Jed JSON use the same one. */
export function messageKey({ msgctxt, msgid }: MessageId): string {
  return msgctxt === undefined ? msgid : `${msgctxt}\x04${msgid}`;
}

/** The text that a translator translates. */
export function sourceTextOf(message: Message): string {
  return message.sourceText ?? message.msgid;
}

/** Whether the message has the `fuzzy` flag. */
export function isFuzzy(message: Message): boolean {
  return message.flags.includes('fuzzy');
}

/** Adds or removes a flag. `fuzzy` goes first, as in GNU's files, and takes `previous` with it when it goes. */
export function setFlag(message: Message, flag: string, on: boolean): void {
  if (message.flags.includes(flag) === on) return;
  if (on) {
    message.flags = flag === 'fuzzy' ? [flag, ...message.flags] : [...message.flags, flag];
    return;
  }
  message.flags = message.flags.filter((other) => other !== flag);
  if (flag === 'fuzzy') message.previous = undefined;
}

/** How far a message is translated. A plural with an empty form is untranslated. */
export function messageStatus(message: Message): MessageStatus {
  if (message.obsolete) return 'obsolete';
  if (message.msgstr.length === 0 || message.msgstr.includes('')) return 'untranslated';
  return isFuzzy(message) ? 'fuzzy' : 'translated';
}
