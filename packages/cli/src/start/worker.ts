import { loadProgram } from './load-program.ts';

void loadProgram(new URL('.', import.meta.url)).program.runWorker();
