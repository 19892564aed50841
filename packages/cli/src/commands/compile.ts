import { formatNames } from '@tsgettext/compiler/formats';
import { compile } from '@tsgettext/project/compile';
import { jobFlags, projectFlags, writeFlags } from '../arguments/shared.ts';
import { defineCommand } from '../command.ts';
import { openContext } from '../context.ts';
import { summarizeCompile } from '../output/summaries.ts';

export const command = defineCommand({
  operands: '[files…]',
  description:
    "Compiles every catalog, or the given ones, to the config's outputs: by default .mo and .json beside the .po. Untranslated, fuzzy and obsolete entries are left out.",
  flags: {
    format: {
      type: 'list',
      value: 'NAME',
      choices: formatNames,
      commas: true,
      describe: 'The format to write',
    },
    output: {
      type: 'string',
      short: 'o',
      aliases: ['output-file'],
      value: 'FILE',
      describe:
        'Where to write, with {locale} and {domain} for several catalogs; - is stdout. The extension implies the format',
    },
    useFuzzy: { type: 'boolean', short: 'f', describe: 'Ship fuzzy translations too' },
    pretty: { type: 'boolean', describe: 'Indent JSON' },
    endianness: { type: 'string', choices: ['little', 'big'], describe: 'The byte order of MO files' },
    noHash: { type: 'boolean', describe: 'Write MO files without a hash table' },
    ...projectFlags,
    ...writeFlags,
    ...jobFlags,
  },
  examples: [
    ['', 'Compile every catalog to its outputs'],
    ['de.po -o de.mo', 'Compile one file'],
    ["--format i18next -o 'public/{locale}/{domain}.json'", 'Write JSON for i18next'],
  ],
  async run(flags, files) {
    const { project, options, report } = await openContext(flags);
    const { format: formats, output, useFuzzy, pretty, endianness, noHash } = flags;
    const result = await compile(project, {
      ...options,
      files,
      formats,
      output,
      useFuzzy,
      pretty,
      endianness,
      hash: !noHash,
    });
    const code = report.finish(result);
    summarizeCompile(report, result);
    return code;
  },
});
