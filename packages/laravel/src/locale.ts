import type { FileName, Item, LanguageFile } from './files/language-file.ts';
import { splitKey } from './keys.ts';

/** The files of one locale, by group. The JSON file's is `undefined`. */
export type LocaleFiles = ReadonlyMap<string | undefined, LanguageFile>;

/** A locale's files, and what must be known of the rest of the language folder to make sense of them. */
export interface Locale {
  files: LocaleFiles;
  /** The source locale's files. */
  source: LocaleFiles;
  isSource: boolean;
  /** Whether a group has a file in any locale, or is declared. */
  isGroup: (name: string) => boolean;
  /** Where a file that the locale lacks is to be made; undefined if it may not be. */
  newFile: (group: string | undefined) => FileName | undefined;
}

/** What the JSON file has for a key. */
export function findInJson(files: LocaleFiles, key: string): Item | undefined {
  return files.get(undefined)?.items.get(key);
}

/** What the group files have for a key. */
export function findInGroups(files: LocaleFiles, key: string): Item | undefined {
  return files.get(splitKey(key).group)?.items.get(key);
}

/** What Laravel finds for a key: the JSON file's value unless that is `null`, or else a group's. */
export function findItem(files: LocaleFiles, key: string): Item | undefined {
  const json = findInJson(files, key);
  return json && json.entry.text !== null ? json : (findInGroups(files, key) ?? json);
}

/** The source locale's text for a key, if it has one that is more than the key. */
export function sourceTextFor({ source }: Locale, key: string): string | undefined {
  const json = findInJson(source, key)?.entry.text;
  const text = json && json !== key ? json : findInGroups(source, key)?.entry.text;
  return text && text !== key ? text : undefined;
}
