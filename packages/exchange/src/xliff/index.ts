export { readXliff } from './read.ts';
export { writeXliff } from './write.ts';
