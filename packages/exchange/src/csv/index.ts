export { readCsv } from './read.ts';
export { writeCsv, type CsvOptions } from './write.ts';
