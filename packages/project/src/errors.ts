import type { Position, Problem } from '@tsgettext/catalog';

/** The config or the options are wrong, so no work was started. Faults in the input are returned instead. */
export class UsageError extends Error {
  override name = 'UsageError';
  readonly problems: Problem[];

  constructor(problems: string | Problem[], where: Position & { hint?: string } = {}) {
    const list: Problem[] =
      typeof problems === 'string'
        ? [{ code: 'wrong-usage', severity: 'error', message: problems, ...where }]
        : problems;
    super(list.map((problem) => problem.message).join('\n'));
    this.problems = list;
  }
}

/** The `code` of an error from the operating system, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** The text of anything that was thrown. */
export function errorText(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}

/** Turns a failed file operation into a problem: "cannot read the file: permission denied". */
export function fileProblem(action: 'read' | 'write', file: string, error: unknown): Problem {
  const text = errorText(error);
  const reason = /^E[A-Z]+: ([^,]+)/.exec(text)?.[1] ?? text;
  const code = action === 'read' ? 'unreadable-file' : 'unwritable-file';
  return { code, severity: 'error', file, message: `cannot ${action} the file: ${reason}` };
}
