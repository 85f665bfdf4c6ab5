// Every option of a run, once. The command, the config file and the library take them from here.

import { DEFECT_SEVERITIES } from '../contract/defects/defect.js';
import type { Declaration } from '../contract/extension.js';
import type { TargetOptions } from '../targets/target.js';
import { choice, flag, integer, list, type Options, path, text, under } from './row.js';

export const DAY = 86_400;

export const CONNECTION = under('Talking to a server:', {
  secretFile: path('file', 'the shared secret of an image or running server (default: $APPNG_SHARED_SECRET)'),
  timeout: {
    ...integer('seconds', 1, DAY, 'for one exchange (default: 30 for a read, 180 for a write)'),
    kind: 'number',
  },
});

export const START = under('Starting a server:', {
  database: text('database', 'hsql (default), postgres, mariadb or the JDBC URL of an empty database'),
  mavenRepo: text('url', 'a repository to download from first (default: $APPNG_MAVEN_REPO)'),
  baseImage: text('image', 'the JRE image for docker: (default: eclipse-temurin:17-jre)'),
  databaseImage: text('image', 'the database image for docker: or image: (default: postgres:15 or mariadb:10.11)'),
});

export const REPORTS = { reports: { ...path('dir', 'where reports and server logs go'), default: 'reports' } };

export const OWN_SETTINGS = {
  properties: path('file', 'your own appNG.properties for jvm: or docker:, but for what leads to a real installation'),
  jvmOption: list('option', 'for the JVM of jvm: or docker:, as in --jvm-option=-Xmx2g'),
  debugPort: integer('port', 1, 65_535, 'let a debugger attach to jvm: on this port of 127.0.0.1'),
};

export const MASKING = under('Masking:', {
  mask: list('name', 'a property, header or key that holds a secret; * is any text'),
  unmask: list('name', 'one that holds none'),
});

export const SERVER = {
  ...REPORTS,
  ...START,
  ...under('Starting a server:', {
    imagePort: integer('port', 1, 65_535, 'the HTTP port inside image: (default: 8080)'),
    imageEnv: list('NAME[=VALUE]', 'a variable for image:'),
    imageFile: list('FILE:PATH', 'a file or folder to put into image:'),
    ...OWN_SETTINGS,
  }),
  ...MASKING,
  ...under('Masking:', {
    showData: flag("keep a running server's users and property values in reports"),
  }),
  ...CONNECTION,
};

export const RUNNING = under('A running server, which by default is only read:', {
  write: flag('allow scenarios that make and remove resources of their own'),
  repositoryDir: text('dir', 'an empty folder on that server for packages'),
  disposable: flag('the server may be wrecked: allow everything'),
});

export const UNCHECKED = { allowUnchecked: flag('pass though something that should have been checked was not') };
export const KNOWN = {
  failOnKnown: choice('severity', DEFECT_SEVERITIES, 'known defects of at least this severity fail'),
};
export const SCHEMA = { schema: path('file', "an XSD in place of the release's") };
export const REMOTE = {
  remoteRepositories: flag('list the packages of REMOTE repositories, which makes appNG contact them'),
  dotted: list('name', 'also read this property with a dot in its name, which appNG does not list'),
};

export const MIN_COVERAGE = {
  minCoverage: { ...integer('percent', 0, 100, 'fail below this share of operation × status'), kind: 'number' },
} as const;

export const FINDINGS = {
  ...KNOWN,
  ...UNCHECKED,
  strict: flag('known defects fail too'),
  baseline: path('file', 'findings that you accept'),
  updateBaseline: flag("write this run's findings to the baseline"),
};

export const CHANGES = {
  failOn: choice(
    'severity',
    ['breaking', 'warning', 'info', 'never'],
    'the least severe change that fails (default: breaking)',
  ),
  newSecretFile: path('file', "the second target's secret, if it differs"),
};

export const DATA = {
  ...CHANGES,
  ...UNCHECKED,
  accept: path('file', 'changes that you accept and values that you ignore'),
  narrowAccept: { ...flag("add this run's values to the ids of the accept file that hold none"), conflicts: ['shard'] },
  packages: path('dir', "the server's real packages, in place of stand-ins"),
};

const SUITES = {
  grep: text(
    'pattern',
    'only scenarios with this text or regular expression in their title or id, or that run this operation or Java class',
  ),
  exclude: list('pattern', 'leave out what --grep would choose with it'),
  suites: path('dir', 'your own suites in place of the shipped ones'),
  addSuites: path('dir', 'your own suites beside the shipped ones'),
  ...UNCHECKED,
  ...SERVER,
  ...RUNNING,
};

export const VERIFY = {
  ...FINDINGS,
  ...MIN_COVERAGE,
  ...SCHEMA,
  bail: flag('stop after the first scenario that fails'),
  shard: text('I/N', 'run one of N parts; the command report merges them'),
  jobs: integer(
    'number',
    1,
    32,
    'how many scenarios run side by side (default: as the machine allows; 1 on a running server)',
  ),
  since: {
    ...path('report', 'only what failed in this report.json, or is new or changed since'),
    conflicts: ['shard'],
  },
  serverCoverage: flag("measure with JaCoCo which lines of appNGizer's controllers run"),
  ...under('Against an earlier build:', {
    base: text('target', 'also compare with this one, as diff does'),
    onlyChanged: {
      ...flag('only the scenarios that run changed Java, and the probes of new operations'),
      conflicts: ['since'],
    },
    ...CHANGES,
    accept: DATA.accept,
    narrowAccept: DATA.narrowAccept,
  }),
  ...SUITES,
};

export const SIDES = {
  jobs: integer('number', 1, 32, 'how many live targets run side by side (default: 1)'),
  ...SUITES,
};

export const DIFF = {
  ...DATA,
  snapshot: path('dir', "of the server on which a client's traffic was recorded"),
  ...REMOTE,
  ...SIDES,
};

/** Those that the config file may set. Leave to change a server is given on the command line alone. */
export const CONFIG_KEYS = [
  ...['suites', 'baseline', 'accept', 'schema', 'secretFile', 'reports', 'mavenRepo', 'mask', 'unmask'],
  ...['minCoverage', 'failOn', 'strict', 'failOnKnown', 'allowUnchecked', 'addSuites', 'base', 'properties'],
] as (keyof typeof VERIFY | keyof typeof DIFF)[];

/** What only a program can give. */
export interface ProgramOptions {
  /** Of an image or a running server. Default: `APPNG_SHARED_SECRET`. */
  readonly secret?: string;
  /** As the config file declares them. */
  readonly operations?: readonly Declaration[];
  /** Hears what the command would print as progress. */
  onProgress?(line: string): void;
}

export type StartOptions = Options<typeof START & typeof OWN_SETTINGS & typeof REPORTS> &
  Pick<ProgramOptions, 'onProgress'>;
export type VerifyOptions = Options<typeof VERIFY> & ProgramOptions;
export type DiffOptions = Options<typeof DIFF> & ProgramOptions;

/** Options that have been checked, with what every run needs. */
export type Settings<Table> = Options<Table> &
  Pick<TargetOptions, 'progress' | 'reports' | 'secretNames' | 'operations'> & { readonly signal?: AbortSignal };
