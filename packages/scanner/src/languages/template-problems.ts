import type { SourceProblem } from '../findings.ts';

/** A part of a template that cannot be understood, so that messages in it may be missed. */
export function templateError(offset: number, message: string, hint?: string): SourceProblem {
  return { code: 'source-syntax', severity: 'warning', message, hint, offset, incomplete: true };
}

/** An opener whose closer is missing. */
export function unclosed(offset: number, opener: string, closer: string): SourceProblem {
  return templateError(offset, `this ${opener} is not closed by ${closer}`);
}
