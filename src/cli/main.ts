#!/usr/bin/env node
import { Command } from 'commander';
import { PACKAGE_VERSION } from '../package-info.js';
import { runCommand } from './exit.js';
import { addSecretOption, addServerOptions, addVerifyOptions } from './options.js';

const TARGETS = `
Targets:
  1.22.1                        a recording that ships with the harness
  ./folder                      a recording of yours
  jvm:1.22.1, jvm:FILE.war      a throw-away appNG on local Java
  docker:1.22.1, docker:FILE.war  the same in a container
  image:NAME                    your own appNG image
  https://host/appNGizer/       a running server

Exit codes: 0 the gate holds, 1 it does not, 2 bad usage or input, 3 the target cannot be reached`;

// Enough frames to reach the suite's line from inside a fixture.
Error.stackTraceLimit = 24;
// A reader that has seen enough, such as head, is no reason to leave a server running.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

// Each command is imported when it runs, so that --help starts at once.
const program = new Command('appng-contract')
  .description("Contract tests for appNGizer, appNG's XML admin API, on real servers and recordings")
  .version(PACKAGE_VERSION)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .addHelpText('afterAll', TARGETS);

addVerifyOptions(program.command('verify'))
  .description('run the suites and checks')
  .argument('[target]', 'default: the newest published release on local Java, or its recording')
  .action((target, flags) => runCommand(async () => (await import('./verify.js')).verifyCommand(target, flags)));

addVerifyOptions(
  program.command('record').option('--out <dir>', 'where the recording goes (default: cassettes/<release>)'),
)
  .description('verify a server and save a recording of it')
  .argument('<target>')
  .action((target, flags) => runCommand(async () => (await import('./record.js')).recordCommand(target, flags)));

addServerOptions(program.command('up'))
  .description('start a throw-away appNG and keep it until Ctrl-C')
  .argument('<target>', 'jvm:, docker: or image:')
  .action((target, flags) => runCommand(async () => (await import('./up.js')).upCommand(target, flags)));

program
  .command('validate')
  .description("check XML files against a release's XSD")
  .argument('<file...>')
  .option('--release <release>', 'such as 1.22.1')
  .option('--schema <file>', "an XSD in place of a release's")
  .action((files, flags) => runCommand(async () => (await import('./validate.js')).validateCommand(files, flags)));

addSecretOption(program.command('clean'))
  .description('remove what an interrupted --write run left on a server')
  .argument('<url>')
  .option('--by-prefix', "also search the server for the scenarios' names, for a run from another machine")
  .action((url, flags) => runCommand(async () => (await import('./clean.js')).cleanCommand(url, flags)));

await program.parseAsync();
