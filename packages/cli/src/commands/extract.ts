import { extract } from '@tsgettext/project/extract';
import { LANGUAGE_NAMES } from '@tsgettext/scanner';
import {
  cacheFlags,
  jobFlags,
  layoutFlags,
  layoutOptions,
  projectFlags,
  writeFlags,
} from '../arguments/shared.ts';
import { defineCommand } from '../command.ts';
import { openContext } from '../context.ts';
import { summarizeExtract } from '../output/summaries.ts';

export const command = defineCommand({
  operands: '[paths…]',
  description:
    "Scans the config's sources, or the given files, folders and globs, and writes <localeDir>/<domain>.pot for each text domain.",
  flags: {
    output: {
      type: 'string',
      short: 'o',
      value: 'FILE',
      describe: 'Write all domains to one file; - is stdout',
    },
    outputDir: { type: 'string', short: 'p', value: 'DIR', describe: 'Write the templates to this folder' },
    defaultDomain: {
      type: 'string',
      short: 'd',
      value: 'NAME',
      describe: 'The domain of calls that name none',
    },
    language: {
      type: 'string',
      short: 'L',
      value: 'NAME',
      choices: LANGUAGE_NAMES,
      describe: 'Read every file as this language',
    },
    keyword: {
      type: 'list',
      short: 'k',
      value: 'SPEC',
      bare: '',
      describe: "Add a keyword; with no SPEC, drop the preset's",
    },
    addComments: {
      type: 'list',
      short: 'c',
      value: 'TAG',
      bare: '',
      describe: 'Extract the comments that start with TAG, or all',
    },
    fromCode: { type: 'string', value: 'CHARSET', describe: 'The charset of the sources' },
    ...layoutFlags,
    ...projectFlags,
    ...writeFlags,
    ...cacheFlags,
    ...jobFlags,
  },
  examples: [
    ['', 'Write a template for each text domain'],
    ['src -k_i -ktr:1,2d', 'Scan one folder, with two more keywords'],
    ['app.php -o -', 'Print the messages of one file'],
  ],
  async run(flags, paths) {
    const { project, options, report } = await openContext(flags);
    const { keyword = [], addComments, output, outputDir, defaultDomain } = flags;
    const scan = {
      keywords: keyword.filter(Boolean),
      defaultKeywords: keyword.includes('') ? false : undefined,
      comments: addComments?.includes('') ? ('all' as const) : addComments,
      language: flags.language,
      charset: flags.fromCode,
    };
    const result = await extract(project, {
      ...options,
      ...layoutOptions(flags),
      paths,
      output,
      outputDir,
      defaultDomain,
      scan,
    });
    const code = report.finish(result);
    summarizeExtract(report, result);
    return code;
  },
});
