#!/usr/bin/env node
import { Command, Option as Flag, InvalidArgumentError } from 'commander';
import { PACKAGE_VERSION } from '../base/package-info.js';
import type { Option } from '../library/options/row.js';
import { flagName } from '../library/options/row.js';
import { COMMANDS, TARGETS } from './commands.js';
import { runCommand } from './exit.js';
import { terminalProgress } from './terminal-progress.js';

function parseNumber({ kind, range: [least, most] = [0, 0] }: Option, text: string): number {
  const value = (kind === 'integer' ? /^\d+$/ : /^\d+(\.\d+)?$/).test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
}

function flagFor(name: string, option: Option): Flag {
  const { kind, argument, help, choices, range, conflicts = [], group, isRequired = false } = option;
  const flag = new Flag(flagName(name) + (argument ? ` <${argument}>` : ''), help);
  if (choices) flag.choices(choices);
  if (range) flag.argParser((text) => parseNumber(option, text));
  if (kind === 'list') flag.argParser((value, earlier: string[] = []) => [...earlier, value]);
  if (group) flag.helpGroup(group);
  return flag
    .default(option.default)
    .conflicts([...conflicts])
    .makeOptionMandatory(isRequired);
}

// Enough frames to reach the suite's line from inside a fixture.
Error.stackTraceLimit = 24;
// A reader that has seen enough, such as head, is no reason to leave a server running.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const program = new Command('appng-contract')
  .description("Contract tests for appNGizer, appNG's XML admin API, on real servers and recordings")
  .version(PACKAGE_VERSION)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .addHelpText('afterAll', `\n${TARGETS}`);

for (const [name, { summary, operands, options, load }] of Object.entries(COMMANDS)) {
  const command = program.command(name).description(summary);
  for (const [operand, help] of Object.entries(operands)) command.argument(operand, help);
  for (const [key, option] of Object.entries(options)) command.addOption(flagFor(key, option));
  command.action(() =>
    runCommand(async () => {
      const target = 'config' in options ? (await import('./config.js')).applyConfig(command) : undefined;
      const settings = { ...command.opts(), target, progress: terminalProgress() };
      return (await load())(...([...command.processedArgs, settings] as never[]));
    }),
  );
}

await program.parseAsync();
