/** The `tsgettext` entry point: the commands as functions. */
export type { Problem } from '@tsgettext/catalog';
export type { DriverItem, DriverRequest, TranslationDriver } from '@tsgettext/translate/driver';
export { defineConfig, type Config } from '../config/types.ts';
export { loadCatalog, type CatalogSource, type LoadedCatalog, type LoadOptions } from '../convert/load.ts';
export { saveCatalog, type SaveOptions } from '../convert/save.ts';
export { UsageError } from '../errors.ts';
export { check, type CheckOptions, type CheckResult } from '../operations/check.ts';
export { clean, type CleanOptions, type CleanResult } from '../operations/clean.ts';
export { compile, type CompileOptions, type CompileResult } from '../operations/compile.ts';
export { convert, type ConvertOptions, type ConvertResult } from '../operations/convert.ts';
export { exportTranslations, type ExportOptions, type ExportResult } from '../operations/export.ts';
export { extract, type ExtractOptions, type ExtractResult } from '../operations/extract.ts';
export { importTranslations, type ImportOptions, type ImportResult } from '../operations/import.ts';
export { merge, mergePair, type MergeOptions, type MergeResult } from '../operations/merge.ts';
export { stats, type StatsOptions, type StatsResult } from '../operations/stats.ts';
export { sync, type SyncOptions, type SyncResult } from '../operations/sync.ts';
export { translate, type TranslateOptions, type TranslateResult } from '../operations/translate.ts';
export { openProject, type OpenOptions, type Project } from '../project.ts';
