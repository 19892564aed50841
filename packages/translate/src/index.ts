export type { Engine } from './engines/engine.ts';
export { createEngine, type DriverSettings } from './engines/table.ts';
export { DriverFailure } from './failure.ts';
export type { Job } from './plan.ts';
export { prepareWorkload, type Outcome, type Workload } from './workload.ts';
