/** What every operation needs. Each operation is its own subpath, so that a command loads only its own. */
export { usesLaravel, type Settings } from './config/settings.ts';
export { errorText, folderProblem, systemCode, UsageError } from './errors.ts';
export { displayPath } from './files/paths.ts';
export type { FileChange, Output } from './files/write.ts';
export { openProject, type OpenOptions, type OperationOptions, type Project } from './project.ts';
export { didYouMean } from './suggest.ts';
export { build } from './version.ts';
