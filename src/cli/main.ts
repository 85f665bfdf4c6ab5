#!/usr/bin/env node
import { Command, Option as Flag, InvalidArgumentError } from 'commander';
import { flagName, type Option } from '../options/row.js';
import { exitWith } from '../results/gate/exit-code.js';
import type { Verdict } from '../results/gate/gate.js';
import { PACKAGE_VERSION } from '../util/package-info.js';
import { COMMANDS, type CommandRow, TARGETS } from './commands.js';
import { runCommand } from './exit.js';
import { printError } from './output.js';
import { terminalProgress } from './terminal-progress.js';
import { optimiseCheaply, optimiseLess } from './v8.js';

const LONG_RUNNING: readonly string[] = ['fuzz', 'serve'];

/** Each is imported late, so that --help starts at once. It takes the operands, and then the options. */
const LOAD: Record<keyof typeof COMMANDS, () => Promise<(...given: never[]) => Promise<Verdict | undefined>>> = {
  verify: async () => (await import('./verify.js')).verifyCommand,
  record: async () => (await import('./record.js')).recordCommand,
  diff: async () => (await import('./compare.js')).diffCommand,
  snapshot: async () => (await import('./snapshot.js')).snapshotCommand,
  upgrade: async () => (await import('./compare.js')).upgradeCommand,
  matrix: async () => (await import('./compare.js')).matrixCommand,
  fuzz: async () => (await import('./fuzz.js')).fuzzCommand,
  proxy: async () => (await import('./proxy.js')).proxyCommand,
  serve: async () => (await import('./serve.js')).serveCommand,
  init: async () => (await import('./init.js')).initCommand,
  report: async () => (await import('./report.js')).reportCommand,
  har: async () => (await import('./har.js')).harCommand,
  up: async () => (await import('./up.js')).upCommand,
  validate: async () => (await import('./validate.js')).validateCommand,
  clean: async () => (await import('./clean.js')).cleanCommand,
};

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
// Beyond a limit on the size of files a write then fails with its message, where a library would end the process.
if (process.platform !== 'win32') process.on('SIGXFSZ', () => {});

const program = new Command('appng-contract')
  .description("Contract tests for appNGizer, appNG's XML admin API, on real servers and recordings")
  .version(PACKAGE_VERSION)
  .configureOutput({ writeErr: printError })
  .exitOverride((error) => exitWith(error.exitCode === 0 ? { verdict: undefined } : { error }))
  .addHelpText('afterAll', `\n${TARGETS}`);

for (const [name, { summary, operands, options }] of Object.entries<CommandRow>(COMMANDS)) {
  const command = program.command(name).description(summary);
  for (const [operand, help] of Object.entries(operands)) command.argument(operand, help);
  for (const [key, option] of Object.entries(options)) command.addOption(flagFor(key, option));
  command.action(() =>
    runCommand(async () => {
      if (name === 'proxy') optimiseCheaply();
      else if (!LONG_RUNNING.includes(name)) optimiseLess();
      const configured = 'config' in options ? (await import('./config.js')).applyConfig(command, options) : {};
      const settings = { ...command.opts(), ...configured, progress: terminalProgress() };
      return (await LOAD[name as keyof typeof COMMANDS]())(...([...command.processedArgs, settings] as never[]));
    }),
  );
}

await program.parseAsync();
