import type { Flags, Values } from './arguments/flags.ts';
import type { Grammar } from './arguments/parse.ts';

/** 0: done. 1: bad input or a failed check. Wrong usage throws a `UsageError`, for which `main` has the code. */
export type ExitCode = 0 | 1;

/** A command. The help and the reference in the docs are made from this. */
export interface Command<F extends Flags = Flags> extends Grammar<F> {
  /** How the operands are written, such as `[files…]`. Without this, the command takes none. */
  operands?: string;
  description: string;
  /** The arguments after the command's name, and what they do. */
  examples: readonly (readonly [args: string, effect: string])[];
  run(flags: Values<F>, operands: string[]): Promise<ExitCode>;
}

/** Gives `run` the types of the flags. */
export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}
