/** The `tsgettext/compiler` entry point: MO, JSON and PHP as bytes, and the checks. It touches no files. */
export { checkCatalog } from '../checks/index.ts';
export {
  compileCatalog,
  formatNames,
  readJsonCatalog,
  type CompileOptions,
  type FormatName,
} from '../formats/index.ts';
export { readMo } from '../mo/index.ts';
