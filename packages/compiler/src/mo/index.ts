export { readMo } from './read.ts';
export { writeMo, type MoOptions } from './write.ts';
