import type { Problem } from '@tsgettext/catalog';
import { usesVueI18n, type Settings } from '../config/settings.ts';
import type { FileChange } from '../files/write.ts';
import type { MsgmergeOptions, MsgmergeResult } from '../gnu/msgmerge.ts';
import { mergeAll, type MergeOptions } from '../pipeline/merge-all.ts';
import type { MergedCatalog } from '../pipeline/merge-step.ts';
import type { Project } from '../project.ts';
import type { Survey } from '../sources/survey.ts';
import { openStore } from '../stores/open-store.ts';
import { poStyle } from '../stores/po-file.ts';
import { checkNames, wantsDomain } from '../stores/select.ts';
import { readTemplates } from '../stores/templates.ts';

export type { MergedCatalog, MergeOptions };

export interface MergeResult {
  merged: MergedCatalog[];
  files: FileChange[];
  problems: Problem[];
}

function noTemplate({ localeDir }: Settings, { domains = [] }: MergeOptions): Problem {
  const which = domains.length > 0 ? ` for ${domains.join(', ')}` : '';
  const message = `there is no template${which} in ${localeDir}`;
  return {
    code: 'no-template',
    severity: 'error',
    message,
    hint: 'Run "tsgettext extract" first, or "tsgettext sync".',
  };
}

async function scan(project: Project, options: MergeOptions): Promise<Survey> {
  return (await import('../sources/survey.ts')).surveyForStore(project, options);
}

/** Merges every template into every locale, and starts the catalogs that are missing. */
export async function merge(project: Project, options: MergeOptions = {}): Promise<MergeResult> {
  const { settings } = project;
  checkNames(options);
  const { traits } = await openStore(settings);
  const needsSources = !traits.templates || options.prune === true || usesVueI18n(settings);
  const survey = needsSources ? await scan(project, options) : undefined;
  const { templates, problems } =
    survey && !traits.templates
      ? { templates: survey.templates, problems: [] }
      : readTemplates(settings, (domain) => wantsDomain(options, domain));
  if (traits.templates && templates.size === 0 && problems.length === 0) {
    return { merged: [], files: [], problems: [noTemplate(settings, options)] };
  }
  const result = await mergeAll(project, { templates, survey }, options);
  return {
    merged: result.merged,
    files: result.files,
    problems: [...(survey?.problems ?? []), ...problems, ...result.problems],
  };
}

/**
 * Merges one template into one PO file, as `merge` does it for a project's. The files in the result are named as they
 * were given.
 */
export async function mergePair(
  project: Project,
  options: Omit<MsgmergeOptions, 'gnu' | 'cwd'>,
): Promise<MsgmergeResult> {
  const { msgmerge } = await import('../gnu/msgmerge.ts');
  const { update, suffix, backup = update && suffix === undefined ? 'none' : undefined } = options;
  const style = poStyle(project.settings, options.style);
  return msgmerge({ ...options, cwd: project.cwd, style, backup, force: true });
}
