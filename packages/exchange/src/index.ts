export { applyUnits, type Applied, type ApplyOptions, type MessageChange } from './apply.ts';
export { groupsToCatalog } from './catalog.ts';
export { gettextSpelling, matchLocale } from './locales.ts';
export { createMatcher } from './match.ts';
export {
  positionOf,
  type LocaleCatalog,
  type ReadOptions,
  type ReadResult,
  type Unit,
  type UnitGroup,
  type WrittenFile,
} from './units.ts';
