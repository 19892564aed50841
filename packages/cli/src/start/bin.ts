#!/usr/bin/env node
import { loadProgram } from './load-program.ts';

const { program } = loadProgram(new URL('.', import.meta.url));
void program.runCommand(process.argv.slice(2)).then((code) => (process.exitCode = code));
