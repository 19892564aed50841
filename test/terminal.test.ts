import { expect, test } from '@jest/globals';
import { bin, folder } from './support/folder.ts';
import { describeWith, run } from './support/programs.ts';

const ESCAPE = '\x1b';

/** The first prints a warning on standard error, the second a table on standard output. */
const COMMANDS = [['sync', '--verbose', '--locale', 'de'], ['stats']];

const PLAIN = { TERM: 'xterm', CI: undefined, FORCE_COLOR: undefined, NO_COLOR: undefined };

/** Whether each command printed an escape sequence, when started through `launcher`. */
function coloured(env: object, launcher: string[] = []) {
  const { dir } = folder({ 'a.php': `<?php _('Tea'); _($x);` });
  return COMMANDS.map((command) => {
    const [program, ...args] = [...launcher, process.execPath, bin, ...command];
    const { out, err } = run(program, args, { cwd: dir, env: { ...PLAIN, ...env } });
    expect(out + err).toMatch(/is computed|messages/);
    return (out + err).includes(ESCAPE);
  });
}

test.each([{}, { CI: 'true' }, { FORCE_COLOR: '1' }])('a pipe gets no colours under %j', (env) => {
  expect(coloured(env)).toEqual([false, false]);
});

describeWith(['python3'], 'on a terminal', () => {
  const onTerminal = ['python3', '-c', 'import pty, sys; pty.spawn(sys.argv[1:])'];

  test.each([
    [{}, true],
    [{ CI: 'true' }, true],
    [{ NO_COLOR: '1' }, false],
    [{ TERM: 'dumb' }, false],
  ])('under %j, colours are %p', (env, expected) => {
    expect(coloured(env, onTerminal)).toEqual([expected, expected]);
  });
});
