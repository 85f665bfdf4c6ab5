import type { Option, OptionTable } from '../options/row.js';
import { choice, flag, integer, list, path, text, under } from '../options/row.js';
import * as shared from '../options/table.js';
import { FORMAT_NAMES } from '../reports/format-names.js';

export const TARGETS = `Targets:
  1.22.1                          a recording that ships with the harness
  ./folder                        a recording or a snapshot of yours
  jvm:1.22.1, jvm:FILE.war        a throw-away appNG on local Java
  docker:1.22.1, docker:FILE.war  the same in a container
  image:NAME                      your own appNG image
  https://host/appNGizer/         a running server

Exit codes: 0 the gate holds, 1 it does not, 2 bad usage or input, 3 the target cannot be reached or has an outage`;

const CONFIG = { config: path('file', 'settings of a project (default: appng-contract.config.json, if it exists)') };
export const OUTPUT = { ...CONFIG, ...shared.REPORTS, verbose: flag('leave nothing out of the output for brevity') };
const PORT = { port: { ...integer('port', 0, 65_535, 'on loopback; 0 takes a free one'), default: 0 } };
const out = (what: string): { out: Option<string> } => ({
  out: { ...path('dir', `where the ${what} goes`), isRequired: true },
});

export const FUZZ = {
  seed: integer('number', 0, 2 ** 31, 'default: a random one, which is printed'),
  time: { ...integer('seconds', 1, shared.DAY, 'how long to search (default: 60)'), conflicts: ['runs'] },
  runs: integer('number', 1, 100_000, "so many cases for each operation's body, and for its path"),
  operation: list('id', 'only this, such as "PUT /site/{site}" or sequences'),
  replay: { ...path('file', 'run a saved finding, or a folder of them'), conflicts: ['time', 'runs', 'operation'] },
  out: path('dir', 'record the run; fuzz DIR replays it offline'),
  against: text('target', 'send each case to this too, and report where it differs'),
  ...{ ...shared.SCHEMA, ...shared.CHANGES, ...shared.FINDINGS, ...OUTPUT, ...shared.SERVER },
  ...under('A running server:', { disposable: shared.RUNNING.disposable, repositoryDir: shared.RUNNING.repositoryDir }),
};

export const SERVE = {
  ...PORT,
  host: text('address', 'open it beyond loopback, such as 0.0.0.0 for a client in a container'),
  scenario: text('id', "default: a shipped release's starting set, or all of your recording"),
  secretFile: path('file', 'the secret to accept (default: $APPNG_SHARED_SECRET, else appng-contract)'),
  simulate: { ...flag("answer from the release's model, which takes any names"), conflicts: ['scenario'] },
  from: path('snapshot', 'where a simulation starts (default: a fresh installation)'),
  failOnMiss: flag('exit with 1 if a request could not be answered'),
  failOnInvalid: flag('exit with 1 if a request broke the contract'),
  requests: path('file', 'write the requests there at the end, masked'),
  ...CONFIG,
  ...shared.MASKING,
};

export const HAR = {
  out: path('file', 'default: standard output'),
  grep: shared.VERIFY.grep,
  ...{ ...shared.UNCHECKED, ...CONFIG, ...shared.MASKING },
};

const BY_PREFIX = flag("also search the server for the scenarios' names, for a run from another machine");
export const CLEAN = { byPrefix: BY_PREFIX, ...CONFIG, ...shared.CONNECTION };

const FORMAT = { format: choice('format', ['text', ...FORMAT_NAMES], 'what to print (default: text)') };
export const REPORT = { ...FORMAT, ...shared.KNOWN, ...shared.MIN_COVERAGE, ...shared.UNCHECKED, ...OUTPUT };

export interface CommandRow {
  readonly summary: string;
  /** As `--help` writes them, each with its help. */
  readonly operands: Readonly<Record<string, string>>;
  readonly options: OptionTable;
}

export const COMMANDS = {
  verify: {
    summary: 'run the suites and checks',
    operands: {
      '[target]': "default: the config file's, else the newest published release on local Java, else its recording",
    },
    options: { ...shared.VERIFY, ...OUTPUT },
  },
  record: {
    summary: 'verify a server and save a recording of it',
    operands: { '<target>': '' },
    options: {
      out: path('dir', 'where the recording goes (default: cassettes/<release>)'),
      ...shared.VERIFY,
      ...OUTPUT,
    },
  },
  diff: {
    summary: "show what changed between two targets or snapshots, or what a client's traffic will meet",
    operands: { '<old>': '', '<new>': '' },
    options: { ...shared.DIFF, ...OUTPUT },
  },
  snapshot: {
    summary: "save all of a server's data that the API shows, without its secrets",
    operands: { '<target>': '' },
    options: { ...out('snapshot'), ...shared.REMOTE, ...shared.UNCHECKED, ...CONFIG, ...shared.SERVER },
  },
  upgrade: {
    summary: 'rehearse an upgrade: what still runs, what becomes of the data, and what to do',
    operands: { '<old>': 'jvm: or docker:', '<new>': 'the same' },
    options: {
      home: list('dir', "an installation's webapps/ROOT, and then its data folder if that is apart"),
      dump: list('file', 'a dump of its MySQL, MariaDB or PostgreSQL databases, plain or gzipped'),
      lib: path('dir', "its Tomcat's lib folder (default: the one beside webapps)"),
      rollback: flag('then boot the old release on the migrated data'),
      from: path('dir', "a snapshot or a client's traffic (default: a built-in sample)"),
      ...shared.DATA,
      ...OUTPUT,
      ...shared.SERVER,
    },
  },
  matrix: {
    summary: 'show operations, defects and breaking changes by release',
    operands: { '[target...]': 'oldest first; default: all shipped recordings' },
    options: { ...shared.KNOWN, ...shared.SIDES, ...OUTPUT },
  },
  fuzz: {
    summary: "send generated requests, made from the release's XSD",
    operands: { '<target>': 'a server that may be wrecked, or the recording of a fuzz run' },
    options: FUZZ,
  },
  proxy: {
    summary: "record and check your own client's traffic until Ctrl-C",
    operands: { '<target>': '' },
    options: { ...out('recording'), ...PORT, ...shared.FINDINGS, ...OUTPUT, ...shared.SERVER },
  },
  serve: {
    summary: 'stand in for appNGizer, from a recording or simulated, until Ctrl-C',
    operands: { '<recording>': '' },
    options: SERVE,
  },
  init: {
    summary: 'write an example suite and a config file',
    operands: { '[folder]': 'where (default: here)' },
    options: {},
  },
  report: {
    summary: "merge the shards' report.json, or render one again",
    operands: { '<file...>': '' },
    options: REPORT,
  },
  har: {
    summary: 'export a recording as an HTTP archive',
    operands: { '<recording>': '' },
    options: HAR,
  },
  up: {
    summary: 'start a throw-away appNG and keep it until Ctrl-C',
    operands: { '<target>': 'jvm:, docker: or image:' },
    options: { ...CONFIG, ...shared.SERVER },
  },
  validate: {
    summary: "check XML files against a release's XSD",
    operands: { '<file...>': '' },
    options: { release: text('release', 'such as 1.22.1'), ...shared.SCHEMA, ...CONFIG },
  },
  clean: {
    summary: 'remove what an interrupted --write run left on a server',
    operands: { '<url>': '' },
    options: CLEAN,
  },
} satisfies Record<string, CommandRow>;
