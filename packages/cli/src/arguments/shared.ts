/** Flags that several commands have. */
import type { PoStyle } from '@tsgettext/catalog/po';
import { PRESET_NAMES } from '@tsgettext/scanner';
import type { Flags, Values } from './flags.ts';

/** Of every command that works on a project. */
export const projectFlags = {
  config: { type: 'string', value: 'FILE', describe: 'The config to use, in place of the nearest one' },
  preset: {
    type: 'list',
    value: 'NAME',
    choices: PRESET_NAMES,
    commas: true,
    describe: "Replaces the config's preset",
  },
  locale: { type: 'list', value: 'L', commas: true, describe: 'Work on this locale only' },
  domain: { type: 'list', value: 'D', commas: true, describe: 'Work on this text domain only' },
  quiet: { type: 'boolean', short: 'q', aliases: ['silent'], describe: 'Print errors only' },
  verbose: { type: 'boolean', short: 'v', describe: 'List every file and finding' },
} as const satisfies Flags;

/** Of every command that writes. */
export const writeFlags = {
  dryRun: { type: 'boolean', describe: 'Say what would change, and write nothing' },
} as const satisfies Flags;

export const jobFlags = {
  jobs: {
    type: 'number',
    value: 'N',
    min: 1,
    describe: 'Use N threads; by default as many as the work pays for',
  },
} as const satisfies Flags;

export const cacheFlags = {
  noCache: { type: 'boolean', describe: 'Scan every source file again, and leave the cache alone' },
} as const satisfies Flags;

/** How PO files are laid out. */
export const layoutFlags = {
  width: { type: 'number', short: 'w', value: 'N', describe: 'Wrap all strings anew, at N columns' },
  noWrap: { type: 'boolean', describe: 'Break strings only after \\n' },
  noLocation: { type: 'boolean', describe: 'Write no #: references' },
  addLocation: {
    type: 'string',
    short: 'n',
    choices: ['full', 'file', 'never'],
    bare: 'full',
    describe: 'What #: references hold',
  },
  sortOutput: { type: 'boolean', short: 's', describe: 'Sort by msgid' },
  sortByFile: { type: 'boolean', short: 'F', describe: 'Sort by reference' },
} as const satisfies Flags;

/** The options that `layoutFlags` stand for. */
export function layoutOptions(flags: Values<typeof layoutFlags>): {
  style: PoStyle;
  sort?: 'msgid' | 'file';
} {
  const { width, noWrap } = flags;
  const references = flags.noLocation ? 'never' : flags.addLocation;
  return {
    style: { width, wrap: noWrap && false, rewrap: width === undefined ? noWrap : true, references },
    sort: flags.sortByFile ? 'file' : flags.sortOutput && 'msgid',
  };
}
