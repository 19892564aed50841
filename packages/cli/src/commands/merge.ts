import { merge } from '@tsgettext/project/merge';
import { mergeFlags, mergeOptions } from '../arguments/merging.ts';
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
import { summarizeMerge } from '../output/summaries.ts';

export const command = defineCommand({
  description:
    'Merges every template into every locale, and starts the catalogs that are missing. A changed string keeps its translation as fuzzy, and an unused one as obsolete.',
  flags: { ...mergeFlags, ...layoutFlags, ...projectFlags, ...writeFlags, ...cacheFlags, ...jobFlags },
  examples: [
    ['', 'Update every catalog'],
    ['--locale fr,pt_BR', 'Start French and Brazilian Portuguese'],
    ['--prune --yes', 'Also remove what no source uses'],
  ],
  async run(flags) {
    const { project, options, report } = await openContext(flags);
    const result = await merge(project, {
      ...options,
      ...mergeOptions(flags, report),
      ...layoutOptions(flags),
    });
    const code = report.finish(result);
    summarizeMerge(report, result);
    return code;
  },
});
