export {
  compileCatalog,
  formatNames,
  type CompileOptions,
  type CompileResult,
  type FormatName,
} from './compile.ts';
export { compileLikeMsgfmt, type MsgfmtOptions } from './dialects/mo.ts';
export type { CompiledFile, FormatOptions } from './format.ts';
export { readJsonCatalog } from './read-json.ts';
