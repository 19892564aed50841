import { parentPort, workerData } from 'node:worker_threads';
import { takeItems, type Assignment } from './tasks.ts';

await takeItems(workerData as Assignment, (report) => parentPort?.postMessage(report));
