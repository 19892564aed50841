export { encodePo, encodePoDomains, formatPo, type EncodedPo } from './format.ts';
export {
  DEFAULT_DOMAIN,
  duplicateProblem,
  parsePo,
  parsePoDomains,
  type ParsedPo,
  type ParsedPoDomains,
} from './parse.ts';
export { sortMessages } from './sort.ts';
export type { PoStyle } from './style.ts';
