import { setImmediate as nextTurn } from 'node:timers/promises';
import { activeMessages, hasErrors, messageStatus, sourceTextOf, type Problem } from '@tsgettext/catalog';
import { sameLocale } from '@tsgettext/catalog/locale';
import { DriverFailure, prepareWorkload, type Outcome, type Workload } from '@tsgettext/translate';
import type { FileChange } from '../files/write.ts';
import type { OperationOptions, Project } from '../project.ts';
import { selectCatalogs } from '../stores/select.ts';
import { openCatalog } from '../stores/update.ts';
import { checked, failureProblem, jobsFor, refusal, type CatalogJob } from '../translation/jobs.ts';
import { openDriver, type DriverOptions } from '../translation/open-driver.ts';
import { Saver, type Translation } from '../translation/saver.ts';

export interface TranslateOptions extends Omit<OperationOptions, 'jobs'>, DriverOptions {
  /** Catalogs, or folders of them, to translate in place of the project's. */
  files?: string[];
  /** Translates every entry, and replaces the translations that exist. */
  force?: boolean;
  /** Whether to mark the results fuzzy, for review, where the store has that flag. The default is true. */
  fuzzy?: boolean;
  /** Ends the run early. What was translated until then is saved. */
  signal?: AbortSignal;
  /** Told before each wait for another attempt at a request. */
  onRetry?: (reason: string, seconds: number) => void;
}

/** What was done for one locale or, in a dry run, is to be done. */
export interface TranslatedLocale {
  locale: string;
  /** The entries to translate. */
  entries: number;
  /** The distinct texts in them, each of which is sent once. */
  texts: number;
  /** The length of those texts, without the markup that a driver adds. */
  characters: number;
  /** The entries that were saved. */
  translated: number;
  /** The entries that got no sound translation. Each has a warning. */
  refused: number;
  /** The entries that stay as they are: the result is what they had, or someone changed them meanwhile. */
  unchanged: number;
}

export interface TranslateResult {
  locales: TranslatedLocale[];
  /** Whether any result was marked fuzzy. */
  fuzzy: boolean;
  /** Whether `signal` ended the run. */
  interrupted: boolean;
  files: FileChange[];
  problems: Problem[];
}

interface Task {
  workload: Workload<CatalogJob>;
  counts: TranslatedLocale;
}

/** The entries to translate, by locale, and how many of each cannot be. */
async function gatherJobs(
  project: Project,
  options: TranslateOptions,
  problems: Problem[],
): Promise<Map<string, { jobs: CatalogJob[]; entries: number }>> {
  const { settings } = project;
  const byLocale = new Map<string, { jobs: CatalogJob[]; entries: number }>();
  const selection = await selectCatalogs(project, options);
  problems.push(...selection.problems);
  for (const ref of selection.refs) {
    const opened = await openCatalog(settings, ref);
    const { locale, file } = opened.ref;
    if (sameLocale(locale, settings.sourceLocale)) continue;
    if (hasErrors(opened.problems)) {
      for (const problem of opened.problems) problems.push(problem);
    } else if (locale === '') {
      const message = 'the catalog does not say which language it is for';
      problems.push({
        code: 'unsupported-language',
        severity: 'error',
        file,
        message,
        hint: 'Pass --locale.',
      });
    } else {
      const wanted = activeMessages(opened.catalog).filter(
        (message) =>
          sourceTextOf(message) !== '' && (options.force || messageStatus(message) === 'untranslated'),
      );
      const found = jobsFor(settings, opened, wanted);
      const { jobs = [], entries = 0 } = byLocale.get(locale) ?? {};
      byLocale.set(locale, { jobs: jobs.concat(found.jobs), entries: entries + wanted.length });
      for (const problem of found.problems) problems.push(problem);
    }
  }
  return byLocale;
}

/** Sorts a batch into what is to be saved and what is refused. Forms that a translator has filled in stay. */
function sortOut(
  outcomes: Outcome<CatalogJob>[],
  { force }: TranslateOptions,
): { translations: Translation[]; refusals: Problem[] } {
  const translations = outcomes.flatMap(({ job, msgstr: made }) => {
    const old = job.message.msgstr;
    const msgstr = made?.map((text, form) => (force ? text : old[form] || text));
    return msgstr && msgstr.join('\0') !== old.join('\0') ? [{ job, msgstr }] : [];
  });
  const refusals = outcomes.flatMap(({ job, fault }) => (fault === undefined ? [] : [refusal(job, fault)]));
  return { translations, refusals };
}

/**
 * Fills the untranslated entries of every locale but the source locale by machine translation. Each batch is saved
 * as it arrives, so a run that ends early loses nothing and the next goes on from there.
 */
export async function translate(project: Project, options: TranslateOptions = {}): Promise<TranslateResult> {
  const { settings } = project;
  const { signal, onRetry, onProgress } = options;
  const { engine, batchSize } = await openDriver(project, options);
  const problems: Problem[] = [];
  const tasks = Array.from(
    await gatherJobs(project, options, problems),
    ([locale, { jobs, entries }]): Task => {
      const workload = prepareWorkload(engine, jobs, locale);
      const { texts, characters } = workload;
      const refused = entries - jobs.length;
      return {
        workload,
        counts: { locale, entries, texts, characters, translated: 0, refused, unchanged: 0 },
      };
    },
  );
  const saver = new Saver(settings, options.fuzzy !== false);
  const total = tasks.reduce((sum, { counts }) => sum + counts.entries - counts.refused, 0);
  let done = 0;

  async function run({ workload, counts }: Task): Promise<void> {
    const savedBefore = saver.saved;
    const label = `Translating ${counts.locale}`;
    let sound = 0;
    try {
      onProgress?.({ label, done, total });
      for await (const outcomes of workload.run(batchSize, {
        sourceLocale: settings.sourceLocale,
        signal,
        onRetry,
      })) {
        const { translations, refusals } = sortOut(
          outcomes.map((outcome) => checked(settings, outcome)),
          options,
        );
        for (const problem of refusals) problems.push(problem);
        counts.refused += refusals.length;
        sound += outcomes.length - refusals.length;
        await saver.add(translations);
        if (saver.problems.length > 0) return;
        onProgress?.({ label, done: (done += outcomes.length), total });
        // A driver that never waits would keep Ctrl-C from being noticed.
        await nextTurn();
      }
    } finally {
      await saver.flush();
      counts.translated = saver.saved - savedBefore;
      counts.unchanged = saver.problems.length > 0 ? 0 : sound - counts.translated;
    }
  }

  let interrupted = false;
  for (const task of options.dryRun ? [] : tasks) {
    try {
      await run(task);
    } catch (error) {
      interrupted = signal?.aborted === true;
      if (interrupted) break;
      if (!(error instanceof DriverFailure)) throw error;
      problems.push(failureProblem(error, task.counts.locale));
      if (error.kind !== 'unsupported-language') break;
    }
    // Nothing more is paid for that perhaps cannot be saved either.
    if (saver.problems.length > 0) break;
  }
  const locales = tasks.map(({ counts }) => counts);
  return {
    locales,
    fuzzy: saver.hasMarked,
    interrupted,
    files: [...saver.files.values()],
    problems: problems.concat(saver.problems),
  };
}
