import type { Command } from '../command.ts';

export interface CommandRow {
  summary: string;
  /** A command is loaded only when it runs. */
  load: () => Promise<{ command: Command }>;
}

/** Every command, in the order of the help. */
export const commands = new Map<string, CommandRow>([
  ['init', { summary: 'Recognise the project, and write a config', load: () => import('./init.ts') }],
  [
    'extract',
    {
      summary: 'Find the strings in the sources, and write the templates',
      load: () => import('./extract.ts'),
    },
  ],
  [
    'merge',
    { summary: 'Bring the catalogs up to date with the templates', load: () => import('./merge.ts') },
  ],
  [
    'compile',
    { summary: 'Write MO, JSON and PHP files from the catalogs', load: () => import('./compile.ts') },
  ],
  ['sync', { summary: 'Extract, merge and compile', load: () => import('./sync.ts') }],
  ['check', { summary: 'Fail on broken translations and stale catalogs', load: () => import('./check.ts') }],
  ['stats', { summary: 'Show how far each locale is translated', load: () => import('./stats.ts') }],
  [
    'clean',
    { summary: 'Remove obsolete, repeated or empty entries, and sort', load: () => import('./clean.ts') },
  ],
  ['export', { summary: 'Write CSV or XLIFF files for translators', load: () => import('./export.ts') }],
  ['import', { summary: 'Take in translated CSV or XLIFF files', load: () => import('./import.ts') }],
  ['convert', { summary: 'Turn a catalog from one format into another', load: () => import('./convert.ts') }],
  [
    'translate',
    { summary: 'Fill untranslated entries by machine translation', load: () => import('./translate.ts') },
  ],
  ['edit', { summary: 'Translate in the browser', load: () => import('./edit.ts') }],
  [
    'xgettext',
    {
      summary: 'As in GNU gettext: extract messages into one template',
      load: () => import('./gnu/xgettext.ts'),
    },
  ],
  [
    'msgmerge',
    {
      summary: 'As in GNU gettext: merge a template into a PO file',
      load: () => import('./gnu/msgmerge.ts'),
    },
  ],
  [
    'msgfmt',
    {
      summary: 'As in GNU gettext: compile PO files to MO',
      load: () => import('./gnu/msgfmt.ts'),
    },
  ],
  ['msginit', { summary: 'As in GNU gettext: start a translation', load: () => import('./gnu/msginit.ts') }],
  [
    'msgunfmt',
    {
      summary: 'As in GNU gettext: turn MO files back into PO',
      load: () => import('./gnu/msgunfmt.ts'),
    },
  ],
  ['msgcat', { summary: 'As in GNU gettext: join PO files', load: () => import('./gnu/msgcat.ts') }],
  [
    'msgattrib',
    {
      summary: "As in GNU gettext: filter a PO file's entries, and change their state",
      load: () => import('./gnu/msgattrib.ts'),
    },
  ],
]);
