import { parentPort, workerData } from 'node:worker_threads';
import { takeItems, type Assignment } from './tasks.ts';

/** What a worker thread does. */
export function work(): Promise<void> {
  return takeItems(workerData as Assignment, (report) => parentPort?.postMessage(report));
}
