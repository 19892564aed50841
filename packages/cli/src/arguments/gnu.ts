/** Flags that several of GNU's tools have. */
import type { Flags } from './flags.ts';

export const directoryFlags = {
  directory: { type: 'list', short: 'D', value: 'DIR', describe: 'Look for the input files in this folder' },
} as const satisfies Flags;

export const listFlags = {
  filesFrom: {
    type: 'string',
    short: 'f',
    value: 'FILE',
    describe: 'Read input file names from FILE, a line each',
  },
} as const satisfies Flags;

export const outputFlags = {
  outputFile: {
    type: 'string',
    short: 'o',
    aliases: ['output'],
    value: 'FILE',
    describe: 'Write to FILE in place of stdout',
  },
} as const satisfies Flags;

export const languageFlags = {
  lang: { type: 'string', value: 'L', describe: "Set the header's Language" },
} as const satisfies Flags;

export const colorFlags = {
  color: { type: 'string', choices: ['never', 'no'], bare: 'always', describe: 'Output is never coloured' },
} as const satisfies Flags;

/** Java's and NeXTstep's files as input. */
export const FOREIGN_INPUT = ['-P', '--properties-input', '--stringtable-input'];

/** The same as output, and style sheets for colours. */
export const FOREIGN_OUTPUT = ['-p', '--properties-output', '--stringtable-output', '--style'];
