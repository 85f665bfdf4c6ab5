import { type Command, InvalidArgumentError, Option } from 'commander';
import { BOUNDS } from '../base/bounds.js';
import { DEFECT_SEVERITIES } from '../contract/defects/defect.js';
import type { TargetOptions } from '../drive/targets/target.js';
import type { FailOn } from '../judge/result/diff.js';
import type { Gate } from '../judge/verify/gate.js';
import type { Shard } from '../judge/verify/verify.js';

export type TargetFlags = Omit<TargetOptions, 'progress'>;

interface SuiteFlags extends TargetFlags, Omit<Gate, 'strict'> {
  readonly grep?: string;
  readonly suites?: string;
  readonly verbose?: boolean;
  readonly showData?: boolean;
}

export interface VerifyFlags extends SuiteFlags {
  readonly bail?: boolean;
  readonly strict?: boolean;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly minCoverage?: number;
  readonly shard?: Shard;
  readonly jobs?: number;
  readonly since?: string;
}

export interface CompareFlags extends SuiteFlags {
  readonly jobs: number;
  readonly newSecretFile?: string;
}

export interface ChangeFlags {
  readonly failOn: FailOn;
  readonly accept?: string;
  readonly packages?: string;
}

export interface FuzzFlags
  extends TargetFlags,
    Pick<
      VerifyFlags,
      'strict' | 'failOnKnown' | 'allowUnchecked' | 'baseline' | 'updateBaseline' | 'verbose' | 'showData'
    > {
  readonly seed?: number;
  readonly time?: number;
  readonly runs?: number;
  readonly operation?: string[];
  readonly against?: string;
  readonly newSecretFile?: string;
  readonly failOn: FailOn;
  readonly replay?: string;
  readonly out?: string;
}

const SCHEMA = ['--schema <file>', "an XSD in place of the release's"] as const;

function numberBetween(least: number, most: number, form: RegExp = /^\d+$/): (text: string) => number {
  return (text) => {
    const value = form.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^(\d{1,3})\/(\d{1,3})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 2/4.');
}

export function addConfigOption(command: Command): Command {
  return command.option('--config <file>', 'settings of a project (default: appng-contract.config.json, if it exists)');
}

export function addReportOptions(command: Command): Command {
  return command
    .option('--reports <dir>', 'where reports and server logs go', 'reports')
    .option('--verbose', 'leave nothing out of the output for brevity')

    .option('--allow-unchecked', 'pass though something that should have been checked was not');
}

export function addKnownOption(command: Command): Command {
  return command.addOption(
    new Option('--fail-on-known <severity>', 'known defects of at least this severity fail').choices(DEFECT_SEVERITIES),
  );
}

export function addCoverageOption(command: Command): Command {
  return command.option(
    '--min-coverage <percent>',
    'fail below this share of operation × status',
    numberBetween(...BOUNDS.percent, /^\d+(\.\d+)?$/),
  );
}

export function addConnectionOptions(command: Command): Command {
  return command
    .optionsGroup('Talking to a server:')
    .option('--secret-file <file>', 'the shared secret of an image or running server (default: $APPNG_SHARED_SECRET)')
    .option(
      '--timeout <seconds>',
      'for one exchange (default: 30 for a read, 180 for a write)',
      numberBetween(...BOUNDS.seconds),
    );
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addMaskOptions(command: Command): Command {
  return command
    .optionsGroup('Masking:')
    .option('--mask <name>', 'a property, header or key that holds a secret; * is any text; may be repeated', collect)
    .option('--unmask <name>', 'one that holds none; may be repeated', collect)
    .option('--show-data', "keep a running server's users and property values in reports");
}

export function addServerOptions(command: Command): Command {
  command
    .optionsGroup('Starting a server:')
    .option('--database <database>', 'hsql (default), postgres, mariadb or a JDBC URL')
    .option('--maven-repo <url>', 'a repository to download from first (default: $APPNG_MAVEN_REPO)')
    .option('--base-image <image>', 'the JRE image for docker: (default: eclipse-temurin:17-jre)')
    .option(
      '--database-image <image>',
      'the database image for docker: or image: (default: postgres:15 or mariadb:10.11)',
    )
    .option('--image-port <port>', 'the HTTP port inside image: (default: 8080)', numberBetween(...BOUNDS.port))
    .option('--image-env <NAME[=VALUE]>', 'a variable for image:; may be repeated', collect)
    .option('--image-file <FILE:PATH>', 'a file or folder to put into image:; may be repeated', collect);
  return addConnectionOptions(addMaskOptions(command));
}

function addSuiteOptions(command: Command): Command {
  command
    .option('--grep <pattern>', 'only scenarios whose title or id holds this text or regular expression')
    .option('--suites <dir>', 'your own suites in place of the shipped ones');
  return addServerOptions(addConfigOption(addReportOptions(command)))
    .optionsGroup('A running server, which by default is only read:')
    .option('--write', 'allow scenarios that make and remove resources of their own')
    .option('--repository-dir <dir>', 'an empty folder on that server for package scenarios')
    .option('--disposable', 'the server may be wrecked: allow every scenario');
}

export function addPortOption(command: Command): Command {
  return command.option('--port <port>', 'on loopback; 0 takes a free one', numberBetween(0, 65_535), 0);
}

export function addFindingOptions(command: Command): Command {
  return addKnownOption(command)
    .option('--strict', 'known defects fail too')
    .option('--baseline <file>', 'findings that you accept')
    .option('--update-baseline', "write this run's findings to the baseline");
}

export function addChangeOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--fail-on <severity>', 'the least severe change that fails')
        .choices(['breaking', 'warning', 'info', 'never'])
        .default('breaking'),
    )
    .option('--new-secret-file <file>', "the second target's secret, if it differs");
}

export function addFuzzOptions(command: Command): Command {
  command
    .option('--seed <number>', 'default: a random one, which is printed', numberBetween(0, 2 ** 31))
    .addOption(
      new Option('--time <seconds>', 'how long to search (default: 60)')
        .argParser(numberBetween(...BOUNDS.seconds))
        .conflicts('runs'),
    )
    .option('--runs <number>', "so many cases for each operation's body, and for its path", numberBetween(1, 100_000))
    .option('--operation <id>', 'only this, such as "PUT /site/{site}" or sequences; may be repeated', collect)
    .addOption(
      new Option('--replay <file>', 'run a saved finding, or a folder of them').conflicts([
        'time',
        'runs',
        'operation',
      ]),
    )
    .option(...SCHEMA)
    .option('--out <dir>', 'record the run; fuzz DIR replays it offline')
    .option('--against <target>', 'send each case to this too, and report where it differs');
  return addServerOptions(addConfigOption(addReportOptions(addFindingOptions(addChangeOptions(command)))))
    .optionsGroup('A running server:')
    .option('--disposable', 'the server may be wrecked')
    .option('--repository-dir <dir>', 'an empty folder on that server for packages');
}

export function addVerifyOptions(command: Command): Command {
  addFindingOptions(addCoverageOption(command))
    .option(...SCHEMA)
    .option('--bail', 'stop after the first scenario that fails')
    .option('--shard <I/N>', 'run one of N parts; the command report merges them', parseShard)
    .option(
      '--jobs <number>',
      'how many scenarios run side by side (default: as the machine allows; 1 on a running server)',
      numberBetween(...BOUNDS.jobs),
    )
    .addOption(
      new Option('--since <report>', 'only what failed in this report.json, or is new or changed since').conflicts(
        'shard',
      ),
    )
    .option('--server-coverage', "measure with JaCoCo which lines of appNGizer's controllers run");
  return addSuiteOptions(command);
}

export function addCompareOptions(command: Command): Command {
  return addSuiteOptions(
    command.option('--jobs <number>', 'how many live targets run side by side', numberBetween(...BOUNDS.jobs), 1),
  );
}

export const REMOTE_REPOSITORIES = [
  '--remote-repositories',
  'list the packages of REMOTE repositories, which makes appNG contact them',
] as const;

export function addDataOptions(command: Command): Command {
  return addChangeOptions(command)
    .option('--accept <file>', 'changes that you accept and values that you ignore')
    .option('--packages <dir>', "the server's real packages, in place of stand-ins");
}
