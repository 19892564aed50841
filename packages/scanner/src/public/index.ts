/** The `tsgettext/scanner` entry point: source text to templates. It touches no files. */
export type { LanguageName } from '../languages/table.ts';
export type { PresetName, ScanOptions } from '../options.ts';
export { scanSources, type ScanSourcesOptions, type ScanSourcesResult } from '../scan-sources.ts';
