import type { Output } from '../files/write.ts';
import type { OperationOptions } from '../project.ts';
import type { CatalogRef } from '../stores/store.ts';
import { estimateMs } from '../stores/workload.ts';
import { runTasks } from '../workers/pool.ts';
import type { CatalogJob } from './catalog-task.ts';
import type { CompiledCatalog } from './compile-step.ts';
import type { MergedCatalog } from './merge-step.ts';

export interface PipelineResult extends Output {
  merged: MergedCatalog[];
  compiled: CompiledCatalog[];
}

/** Runs a job on each catalog, in as many threads as pay, and gathers the results in the catalogs' order. */
export async function runPipeline(
  job: CatalogJob,
  refs: CatalogRef[],
  options: OperationOptions,
): Promise<PipelineResult> {
  const label = job.merge ? 'Merging' : 'Compiling';
  const outcomes = await runTasks('catalog', job, refs, {
    jobs: options.jobs,
    estimatedMs: estimateMs(job.settings, refs),
    onProgress: (done, total) => options.onProgress?.({ label, done, total }),
  });
  return {
    merged: outcomes.flatMap(({ merged }) => merged ?? []),
    compiled: outcomes.flatMap(({ compiled }) => compiled ?? []),
    files: outcomes.flatMap(({ files }) => files),
    problems: outcomes.flatMap(({ problems }) => problems),
    output: outcomes.find(({ output }) => output)?.output,
  };
}
