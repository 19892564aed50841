import { createMessage, type Catalog, type Message } from '@tsgettext/catalog';
import { hasFrameworkText, isPackageKey, parentKeys, splitKey } from './keys.ts';
import { findItem, sourceTextFor, type Locale } from './locale.ts';
import { Placer } from './place.ts';
import { findUnused, isUsedByParent, type Usage } from './usage.ts';

export interface LocaleMerge {
  catalog: Catalog;
  changed: boolean;
  added: number;
  unused: Message[];
}

/** Laravel's look-ups have no context, and no plural apart from the key. Calls with these are gettext's. */
function keysOf(template: Catalog): string[] {
  return [...template.messages.values()]
    .filter(({ msgctxt, msgidPlural }) => msgctxt === undefined && msgidPlural === undefined)
    .map(({ msgid }) => msgid);
}

/**
 * The source locale's items that are asked for without being named. An array must be whole, since Laravel does not
 * fill one up from the fallback locale. A locale that does without a group of built keys is left to fall back.
 */
function impliedKeys({ source, files }: Locale, catalog: Catalog, usage: Usage): string[] {
  // A group that this merge starts counts as there, or the next merge would have more to add.
  const lacking = [...usage.keys].filter((key) => !catalog.messages.has(key));
  const groups = new Set([...files.keys(), ...lacking.map((key) => splitKey(key).group)]);
  const isWanted = (group: string, key: string): boolean =>
    isUsedByParent(key, usage) || ((files.size === 0 || groups.has(group)) && usage.isBuilt(key));
  return [...source.values()].flatMap(({ group, items }) =>
    group === undefined ? [] : [...items.keys()].filter((key) => isWanted(group, key)),
  );
}

/** Whether writing a key as its own text would hide what Laravel shows now: an array, or a text from elsewhere. */
function wouldHide({ source }: Locale, key: string): boolean {
  if (isPackageKey(key)) return true;
  const file = source.get(splitKey(key).group);
  if (!file) return hasFrameworkText(key);
  const entry = file.items.get(key)?.entry;
  if (entry) return entry.text !== key;
  const mayHoldIt = (parent: string): boolean => {
    const { text, table } = file.items.get(parent)?.entry ?? { text: '' };
    return table ? table.hasComputedKeys === true : text === undefined;
  };
  return (
    hasFrameworkText(key) ||
    !file.root ||
    file.root.hasComputedKeys === true ||
    parentKeys(key).some(mayHoldIt)
  );
}

function missingKeys(locale: Locale, catalog: Catalog, usage: Usage): { key: string; inGroup: boolean }[] {
  const placer = new Placer(locale);
  const wanted = new Set([...usage.keys, ...impliedKeys(locale, catalog, usage)]);
  const places = [...wanted].flatMap((key) => {
    const place = catalog.messages.has(key) ? undefined : placer.placeOf(key);
    return place ? { key, inGroup: place.file.group !== undefined } : [];
  });
  const arrays = new Set([...wanted].flatMap(parentKeys));
  const isSafe = (key: string): boolean =>
    sourceTextFor(locale, key) !== undefined || !(arrays.has(key) || wouldHide(locale, key));
  return places.filter(({ key, inGroup }) => !inGroup || isSafe(key));
}

/** Whether an item still shows its key, although the source locale has a text for it by now. */
function showsKey(locale: Locale, { msgid, msgstr, sourceText }: Message): boolean {
  const found = sourceText === undefined || msgstr[0] ? undefined : findItem(locale.files, msgid);
  return found?.file.group !== undefined && found.entry.text === msgid;
}

/** Adds the keys that a locale lacks, without translations, and finds those that it need not have. */
export function mergeLocale(
  locale: Locale,
  catalog: Catalog,
  template: Catalog,
  isBuilt: Usage['isBuilt'],
): LocaleMerge {
  const usage = { keys: new Set(keysOf(template)), isBuilt };
  const messages = new Map(catalog.messages);
  // A message without an origin is written anew.
  const outdated = [...messages.values()].filter((message) => showsKey(locale, message));
  for (const message of outdated) messages.set(message.msgid, { ...message, origin: undefined });
  const unused = findUnused(locale, { messages }, usage);
  const missing = missingKeys(locale, catalog, usage);
  for (const { key, inGroup } of missing) {
    const msgstr = [locale.isSource && !inGroup ? key : ''];
    messages.set(key, createMessage({ msgid: key, msgstr, sourceText: sourceTextFor(locale, key) }));
  }
  return {
    catalog: { messages },
    changed: missing.length + outdated.length > 0,
    added: missing.length,
    unused,
  };
}
