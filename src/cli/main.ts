#!/usr/bin/env node
import { Command, Option } from 'commander';
import { PACKAGE_VERSION } from '../base/package-info.js';
import { FORMAT_NAMES } from '../report/format-names.js';
import { runCommand } from './exit.js';
import {
  addCompareOptions,
  addConfigOption,
  addConnectionOptions,
  addCoverageOption,
  addDataOptions,
  addFindingOptions,
  addFuzzOptions,
  addKnownOption,
  addPortOption,
  addReportOptions,
  addServerOptions,
  addVerifyOptions,
  REMOTE_REPOSITORIES,
} from './flags.js';

const TARGETS = `
Targets:
  1.22.1                          a recording that ships with the harness
  ./folder                        a recording or a snapshot of yours
  jvm:1.22.1, jvm:FILE.war        a throw-away appNG on local Java
  docker:1.22.1, docker:FILE.war  the same in a container
  image:NAME                      your own appNG image
  https://host/appNGizer/         a running server

Exit codes: 0 the gate holds, 1 it does not, 2 bad usage or input, 3 the target cannot be reached`;

// Enough frames to reach the suite's line from inside a fixture.
Error.stackTraceLimit = 24;
// A reader that has seen enough, such as head, is no reason to leave a server running.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const program = new Command('appng-contract')
  .description("Contract tests for appNGizer, appNG's XML admin API, on real servers and recordings")
  .version(PACKAGE_VERSION)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .addHelpText('afterAll', TARGETS);

/** Runs a command after the config file has filled in its flags. Each is imported late, so that --help starts at once. */
function configured(command: Command, run: (configuredTarget: string | undefined) => Promise<number>): Promise<void> {
  return runCommand(async () => run((await import('./config.js')).applyConfig(command)));
}

addVerifyOptions(program.command('verify'))
  .description('run the suites and checks')
  .argument(
    '[target]',
    "default: the config file's, else the newest published release on local Java, else its recording",
  )
  .action((target, flags, command) =>
    configured(command, async (fallback) => (await import('./verify.js')).verifyCommand(target ?? fallback, flags)),
  );

addVerifyOptions(
  program.command('record').option('--out <dir>', 'where the recording goes (default: cassettes/<release>)'),
)
  .description('verify a server and save a recording of it')
  .argument('<target>')
  .action((target, flags, command) =>
    configured(command, async () => (await import('./record.js')).recordCommand(target, flags)),
  );

addCompareOptions(
  addDataOptions(program.command('diff'))
    .option('--snapshot <dir>', "of the server on which a client's traffic was recorded")
    .option(...REMOTE_REPOSITORIES),
)
  .description("show what changed between two targets or snapshots, or what a client's traffic will meet")
  .argument('<old>')
  .argument('<new>')
  .action((old, now, flags, command) =>
    configured(command, async () => (await import('./diff.js')).diffCommand(old, now, flags)),
  );

addServerOptions(
  addConfigOption(
    program
      .command('snapshot')
      .requiredOption('--out <dir>', 'where the snapshot goes')
      .option(...REMOTE_REPOSITORIES)
      .option('--allow-unchecked', 'exit with 0 though something could not be read')
      .option('--reports <dir>', 'where the log of a failed boot goes', 'reports'),
  ),
)
  .description("save all of a server's data that the API shows, without its secrets")
  .argument('<target>')
  .action((target, flags, command) =>
    configured(command, async () => (await import('./snapshot.js')).snapshotCommand(target, flags)),
  );

addServerOptions(
  addConfigOption(
    addReportOptions(
      addDataOptions(
        program
          .command('upgrade')
          .option('--from <dir>', "a snapshot or a client's traffic (default: a built-in sample)"),
      ),
    ),
  ),
)
  .description('rehearse an upgrade, and show what it does to the data')
  .argument('<old>', 'jvm: or docker:')
  .argument('<new>', 'the same')
  .action((old, now, flags, command) =>
    configured(command, async () => (await import('./upgrade.js')).upgradeCommand(old, now, flags)),
  );

addCompareOptions(addKnownOption(program.command('matrix')))
  .description('show operations, defects and breaking changes by release')
  .argument('[target...]', 'oldest first; default: all shipped recordings')
  .action((targets, flags, command) =>
    configured(command, async () => (await import('./matrix.js')).matrixCommand(targets, flags)),
  );

addFuzzOptions(program.command('fuzz'))
  .description("send generated requests, made from the release's XSD")
  .argument('<target>', 'a server that may be wrecked, or the recording of a fuzz run')
  .action((target, flags, command) =>
    configured(command, async () => (await import('./fuzz.js')).fuzzCommand(target, flags)),
  );

addServerOptions(
  addConfigOption(
    addReportOptions(
      addFindingOptions(
        addPortOption(program.command('proxy').requiredOption('--out <dir>', 'where the recording goes')),
      ),
    ),
  ),
)
  .description("record and check your own client's traffic until Ctrl-C")
  .argument('<target>')
  .action((target, flags, command) =>
    configured(command, async () => (await import('./proxy.js')).proxyCommand(target, flags)),
  );

addPortOption(program.command('serve'))
  .description('answer from a recording as a stub appNGizer until Ctrl-C')
  .argument('<recording>')
  .option('--host <address>', 'open it beyond loopback, such as 0.0.0.0 for a client in a container')
  .option('--scenario <id>', "default: a shipped release's starting set, or all of your recording")
  .option('--secret-file <file>', 'the secret to accept (default: $APPNG_SHARED_SECRET, else appng-contract)')
  .action((recording, flags) => runCommand(async () => (await import('./serve.js')).serveCommand(recording, flags)));

program
  .command('init')
  .description('write an example suite and a config file')
  .argument('[folder]', 'where', '.')
  .action((folder) => runCommand(async () => (await import('./init.js')).initCommand(folder)));

addCoverageOption(addReportOptions(addConfigOption(addKnownOption(program.command('report')))))
  .description("merge the shards' report.json, or render one again")
  .argument('<file...>')
  .addOption(new Option('--format <format>', 'what to print').choices(['text', ...FORMAT_NAMES]).default('text'))
  .action((files, flags, command) =>
    configured(command, async () => (await import('./report.js')).reportCommand(files, flags)),
  );

program
  .command('har')
  .description('export a recording as an HTTP archive')
  .argument('<recording>')
  .option('--out <file>', 'default: standard output')
  .option('--grep <pattern>', 'only scenarios whose id holds this text or regular expression')
  .action((recording, flags) => runCommand(async () => (await import('./har.js')).harCommand(recording, flags)));

addServerOptions(
  addConfigOption(program.command('up').option('--reports <dir>', 'where the log of a failed boot goes', 'reports')),
)
  .description('start a throw-away appNG and keep it until Ctrl-C')
  .argument('<target>', 'jvm:, docker: or image:')
  .action((target, flags, command) =>
    configured(command, async () => (await import('./up.js')).upCommand(target, flags)),
  );

program
  .command('validate')
  .description("check XML files against a release's XSD")
  .argument('<file...>')
  .option('--release <release>', 'such as 1.22.1')
  .option('--schema <file>', "an XSD in place of a release's")
  .action((files, flags) => runCommand(async () => (await import('./validate.js')).validateCommand(files, flags)));

addConnectionOptions(addConfigOption(program.command('clean')))
  .description('remove what an interrupted --write run left on a server')
  .argument('<url>')
  .option('--by-prefix', "also search the server for the scenarios' names, for a run from another machine")
  .action((url, flags, command) =>
    configured(command, async () => (await import('./clean.js')).cleanCommand(url, flags)),
  );

await program.parseAsync();
