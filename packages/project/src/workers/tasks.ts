/** The work that can be spread over threads. What goes in and comes out of a task is plain data. */
const tasks = {
  scan: async () => (await import('../sources/scan-file.ts')).scanFile,
  catalog: async () => (await import('../pipeline/catalog-task.ts')).processCatalog,
  check: async () => (await import('../check/check-catalog.ts')).checkOneCatalog,
};

export type TaskName = keyof typeof tasks;

export type TaskOf<Name extends TaskName> =
  Awaited<ReturnType<(typeof tasks)[Name]>> extends (shared: infer S, item: infer I) => Promise<infer R>
    ? { shared: S; item: I; result: R }
    : never;

/** What every thread of a run gets. `next` holds the index of the first item that nobody has taken. */
export interface Assignment {
  task: TaskName;
  shared: unknown;
  items: unknown[];
  next: Int32Array;
}

export interface Report {
  index: number;
  result: unknown;
}

/** Works on free items until none is left. */
export async function takeItems(
  { task, shared, items, next }: Assignment,
  report: (report: Report) => void,
): Promise<void> {
  const run = (await tasks[task]()) as (shared: unknown, item: unknown) => Promise<unknown>;
  for (let index = Atomics.add(next, 0, 1); index < items.length; index = Atomics.add(next, 0, 1)) {
    report({ index, result: await run(shared, items[index]) });
  }
}
