export type { ComputedCall, FileScan, Occurrence } from './file-scan.ts';
export { LANGUAGE_NAMES, languageOf, type LanguageName } from './languages/table.ts';
export { DEFAULT_COMMENT_TAGS, PRESET_NAMES, type PresetName, type ScanOptions } from './options.ts';
