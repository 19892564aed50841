export { FuzzyMatcher, type SimilarMessage } from './fuzzy.ts';
export { initCatalog, type InitOptions } from './init.ts';
export { mergeCatalogs } from './merge.ts';
export type { MergeChanges, MergeOptions, MergeResult, MergeStatistics } from './merge.ts';
export { findSimilarMessages, type SuggestOptions } from './suggest.ts';
export { combineCatalogs, scanWithTranslations, type CombineSide, type CombineStrategy } from './combine.ts';
export { concatCatalogs, type ConcatOptions, type NamedCatalog } from './concat.ts';
export { resolveDuplicates, type ResolvedDuplicates } from './duplicates.ts';
export { isUpToDate } from './current.ts';
