import { parsePo } from '@tsgettext/catalog/po';

export const GERMAN = 'locales/de/LC_MESSAGES/messages.po';

/** The entries of PO text, without its header. */
export function entries(text: string | Uint8Array) {
  return [...parsePo(text).catalog.messages.values()];
}

/** The msgids of PO text, with `~` before an obsolete one. */
export function msgids(text: string | Uint8Array) {
  return entries(text).map(({ msgid, obsolete }) => (obsolete ? `~${msgid}` : msgid));
}

/** PO entries for pairs of source text and translation. */
export function poEntries(pairs: Record<string, string>) {
  return Object.entries(pairs)
    .map(([msgid, msgstr]) => `msgid ${JSON.stringify(msgid)}\nmsgstr ${JSON.stringify(msgstr)}\n`)
    .join('\n');
}

/** A PHP file that uses these texts. */
export function phpUsing(...texts: string[]) {
  return `<?php\n${texts.map((text) => `_('${text}');\n`).join('')}`;
}
