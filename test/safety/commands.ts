// How each command is run in the table of faults. `server` is the URL of an appNGizer that the test can make fail.
import { createHash } from 'node:crypto';

export const SECRET = 'Canary-Shared-4711';
export const PASSWORD = 'Canary-Store-0815';

const WRONG_SECRET_FILE = ['--secret-file', 'typo.txt'];
const REPORT = 'reports/junit.xml';
const WITH_PASSWORD = `--jvm-option=-Djavax.net.ssl.trustStorePassword=${PASSWORD}`;
const FEW = ['--suites', 'suites'];
/** A JVM that ends at once, and one that ends in the middle of its boot. */
const FAILED_BOOTS = {
  outage: ['--jvm-option=-XX:NoSuchOption'],
  unanswered: ['--jvm-option=-XX:MaxMetaspaceSize=12m', '--jvm-option=-XX:+ExitOnOutOfMemoryError'],
};

const bearer = { authorization: `Bearer ${SECRET}` };
async function client(url) {
  for (const path of ['site', 'group', 'platform/property/sharedSecret', 'subject'])
    await fetch(url + path, { headers: bearer }).then((answer) => answer.text(), String);
}

/**
 * - `args`: a call that passes, unless `needsJava`.
 * - `wrong`: what makes it a wrong call.
 * - `output`: where a foreign file is put. A command that writes none meets it in place of its config.
 * - `outage`, `unanswered`: for a command without a server, a call whose input is gone, or lacks a part.
 * - `client`: what calls a command that runs until Ctrl-C.
 */
export const ROWS = {
  verify: { args: (server) => ['verify', server, ...FEW], wrong: WRONG_SECRET_FILE, output: REPORT },
  record: {
    args: (server) => ['record', server, ...FEW, '--out', 'recording'],
    wrong: WRONG_SECRET_FILE,
    output: 'recording/recording.yaml',
  },
  diff: { args: (server) => ['diff', './recording', server, ...FEW], wrong: WRONG_SECRET_FILE, output: REPORT },
  snapshot: {
    args: (server) => ['snapshot', server, '--out', 'snapshot'],
    wrong: WRONG_SECRET_FILE,
    output: 'snapshot/snapshot.yaml',
    hasReports: false,
  },
  matrix: { args: (server) => ['matrix', './recording', server, ...FEW], wrong: WRONG_SECRET_FILE, output: REPORT },
  fuzz: {
    args: (server) => [
      'fuzz',
      server,
      ...'--disposable --repository-dir /srv/packages --seed 1 --runs 1 --operation'.split(' '),
      'GET /subject/{subject}',
    ],
    wrong: WRONG_SECRET_FILE,
    output: REPORT,
  },
  proxy: {
    args: (server) => ['proxy', server, '--out', 'traffic'],
    wrong: WRONG_SECRET_FILE,
    output: 'traffic/recording.yaml',
    client,
  },
  clean: {
    args: (server) => ['clean', server, '--by-prefix'],
    wrong: WRONG_SECRET_FILE,
    output: (server) => `cache/journals/${createHash('sha256').update(server).digest('hex').slice(0, 16)}.json`,
    printsOnly: true,
    hasReports: false,
  },
  upgrade: {
    args: () => ['upgrade', 'jvm:1.22.1', 'jvm:1.22.1', '--from', 'snapshot', WITH_PASSWORD],
    wrong: ['--accept', 'typo.json'],
    output: REPORT,
    needsJava: true,
    ...FAILED_BOOTS,
  },
  up: {
    args: () => ['up', 'jvm:1.22.1', WITH_PASSWORD],
    wrong: ['--properties', 'typo.properties'],
    output: 'reports/server.log',
    meetsOutputWith: FAILED_BOOTS.outage,
    needsJava: true,
    hasReports: false,
    ...FAILED_BOOTS,
  },
  serve: {
    args: () => ['serve', './traffic', '--fail-on-miss', '--requests', 'requests.json'],
    wrong: WRONG_SECRET_FILE,
    output: 'requests.json',
    client,
    hasReports: false,
    outage: () => ['serve', './gone', '--fail-on-miss'],
    unanswered: () => ['serve', './incomplete', '--fail-on-miss'],
  },
  init: {
    args: () => ['init', 'project'],
    wrong: ['--colour'],
    output: 'project/contract/editors.ts',
    hasReports: false,
    outage: () => ['init', 'notes.txt/project'],
    unanswered: () => ['init', 'unmounted'],
  },
  report: {
    args: () => ['report', 'shard-1.json', 'shard-2.json'],
    wrong: ['typo.json'],
    output: REPORT,
    outage: () => ['report', 'shard-2.json'],
    unanswered: () => ['report', 'incomplete.json'],
  },
  har: {
    args: () => ['har', './traffic', '--out', 'traffic.har'],
    wrong: ['--grep', 'typo'],
    output: 'traffic.har',
    hasReports: false,
    outage: () => ['har', './gone', '--out', 'traffic.har'],
    unanswered: () => ['har', './incomplete', '--out', 'traffic.har'],
  },
  validate: {
    args: () => ['validate', 'group.xml', '--release', '1.22.1'],
    wrong: ['typo.xml'],
    output: 'appng-contract.config.json',
    printsOnly: true,
    hasReports: false,
    outage: () => ['validate', 'unmounted', '--release', '1.22.1'],
    unanswered: () => ['validate', 'cut.xml', '--release', '1.22.1'],
  },
};
