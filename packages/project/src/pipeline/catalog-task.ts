import { hasErrors, type Problem } from '@tsgettext/catalog';
import type { Settings } from '../config/settings.ts';
import type { Output } from '../files/write.ts';
import type { CatalogRef } from '../stores/store.ts';
import { updateCatalog } from '../stores/update.ts';
import type { CompiledCatalog, CompileStep } from './compile-step.ts';
import { mergeStep, type MergedCatalog, type MergeStep } from './merge-step.ts';

/** What to do with each catalog. Both steps run on one reading of it. */
export interface CatalogJob {
  settings: Settings;
  dryRun?: boolean;
  merge?: MergeStep;
  compile?: CompileStep;
}

export interface CatalogOutcome extends Output {
  merged?: MergedCatalog;
  compiled?: CompiledCatalog;
}

/** Merges and compiles one catalog, as far as the job asks. One without a template is only compiled. */
export async function processCatalog(job: CatalogJob, ref: CatalogRef): Promise<CatalogOutcome> {
  const { settings, dryRun, merge, compile } = job;
  const template = merge?.templates.get(ref.domain);
  const { opened, change, files, problems } = await updateCatalog(
    settings,
    ref,
    (open): Partial<ReturnType<typeof mergeStep>> =>
      merge && template ? mergeStep(settings, open, template, merge) : {},
    { dryRun, style: merge?.style },
  );
  const outcome = { merged: change?.summary, files: template ? files : [], problems };
  if (!compile || hasErrors(problems)) return outcome;

  const { compileStep } = await import('./compile-step.ts');
  const catalog = change?.catalog ?? opened.catalog;
  const result = await compileStep(settings, opened.ref, catalog, { ...compile, dryRun });
  const located = result.problems.map((problem): Problem => ({ ...problem, file: problem.file ?? ref.file }));
  return {
    ...outcome,
    ...result,
    files: [...outcome.files, ...result.files],
    problems: [...problems, ...located],
  };
}
