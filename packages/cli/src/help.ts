import yargs, { type Argv } from 'yargs';
import { flagSyntax, flagText } from './arguments/flags.ts';
import type { Command } from './command.ts';
import { commands } from './commands/table.ts';

const MAX_WIDTH = 110;

function page(usage: string): Argv {
  const width = process.stdout.isTTY ? Math.min(process.stdout.columns || MAX_WIDTH, MAX_WIDTH) : MAX_WIDTH;
  return yargs([]).scriptName('').locale('en').help(false).version(false).wrap(width).usage(usage);
}

/** The list of commands. */
export async function overview(): Promise<string> {
  const help = page('Usage: tsgettext <command> [flags]\n\nA gettext toolchain: extract, merge and compile.');
  for (const [name, { summary }] of commands) help.command(name, summary);
  help.example('tsgettext sync --locale de', 'Start a German catalog for the code in this folder');
  help.example('tsgettext check --help', 'Show the flags of a command');
  return `${await help.getHelp()}\n`;
}

/** The help of one command. */
export async function commandHelp(name: string, command: Command): Promise<string> {
  const flags = page(
    `Usage: ${['tsgettext', name, '[flags]', command.operands ?? []].flat().join(' ')}\n\n${command.description}`,
  );
  // As examples, the flags keep their GNU spelling, which yargs's own list of options cannot show.
  flags.updateStrings({ 'Examples:': 'Flags:' });
  for (const [key, flag] of Object.entries(command.flags))
    flags.example(flagSyntax(key, flag), flagText(flag));
  const examples = command.examples.map(
    ([args, effect]) => `  # ${effect}\n  ${`tsgettext ${name} ${args}`.trim()}\n`,
  );
  return `${await flags.getHelp()}\n\nExamples:\n${examples.join('\n')}`;
}
