import { MAX_DEPTH } from './files/table.ts';

/** A key that leads into a group file. */
export interface ShortKey {
  /** `auth`, `admin/users` or `pkg::errors`. */
  group: string;
  /** What follows the group and its dot. Undefined for the group as a whole. */
  item?: string;
}

/** The groups that Laravel itself asks for, and the items of each that it brings a text for. */
const FRAMEWORK_ITEMS = new Map([
  ['auth', /^(?:failed|password|throttle)$/],
  ['pagination', /^(?:next|previous)$/],
  ['passwords', /^(?:reset|sent|throttled|token|user)$/],
  ['validation', /^(?!(?:attributes|custom|values)\.)/],
]);

const PACKAGE_PREFIX = /^[\w./-]+::(?=\S)/;

/** Splits any key as Laravel does when the JSON file lacks it. */
export function splitKey(key: string): ShortKey {
  const dot = key.indexOf('.', PACKAGE_PREFIX.exec(key)?.[0].length);
  return dot < 0 ? { group: key } : { group: key.slice(0, dot), item: key.slice(dot + 1) };
}

/** Whether a key or a group is a package's, as `pkg::errors` is. */
export function isPackageKey(key: string): boolean {
  return PACKAGE_PREFIX.test(key);
}

/** Whether a key is in one of the framework's own groups. */
export function isFrameworkKey(key: string): boolean {
  const { group, item } = splitKey(key);
  return item !== undefined && FRAMEWORK_ITEMS.has(group);
}

/** Whether the framework has a text for a key even if the application has none. */
export function hasFrameworkText(key: string): boolean {
  const { group, item } = splitKey(key);
  return item !== undefined && FRAMEWORK_ITEMS.get(group)?.test(item) === true;
}

/** Reads a key as a short key; undefined if it belongs in the JSON file, as `Saving...` and `v2.0` do. */
export function shortKeyOf(key: string, isGroup: (name: string) => boolean): ShortKey | undefined {
  const split = splitKey(key);
  if (isPackageKey(key)) return split;
  // Prose may start with a group's name: `passwords. Keep them safe`, `actions...`.
  if (split.item !== undefined && /^(?:[\s.]|$)/.test(split.item)) return undefined;
  return isFrameworkKey(key) || isGroup(split.group) ? split : undefined;
}

/** The keys of the arrays that a key may lie in, from the outermost: `a` and `a.b` for `a.b.c`. */
export function parentKeys(key: string): string[] {
  const parents: string[] = [];
  for (let dot = key.indexOf('.'); dot >= 0 && parents.length <= MAX_DEPTH; dot = key.indexOf('.', dot + 1)) {
    parents.push(key.slice(0, dot));
  }
  return parents;
}
