import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Fields } from '../src/contract/checks/step.js';
import { Drafts } from '../src/scenarios/drafts.js';
import { makeInstallation } from './installation.js';
import { MAIN, measure, type Row, scratchFolder, type Usage } from './measure.js';

const SITES: readonly string[] = ['shop', ...Array.from({ length: 49 }, (_, index) => `site${index}`)];
const SUBJECTS = 2_000;
const FILES_FOR_A_SITE = 400;
const FILE_BYTES = 50 * 1024;

export async function* upgradeRows(): AsyncIterable<Row> {
  const drafts = new Drafts('bench-', false);
  const sites = SITES.flatMap((name): [string, Fields][] => [
    [
      `/site/${name}`,
      { host: `${name}.invalid`, domain: `http://${name}.invalid`, active: true, createRepositoryPath: true },
    ],
    [`/site/${name}/application/catalogue`, {}],
  ]);
  const subjects = Array.from({ length: SUBJECTS }, (_, index): [string, Fields] => [
    `/subject/user${index}`,
    { ...drafts.subject({ name: `user${index}` }) },
  ]);
  const resources = [['/application/catalogue', { version: '1.0.0' }] as const, ...sites, ...subjects];
  const { home, dump } = await makeInstallation(scratchFolder(), { resources, databasePort: 3306 });
  for (const site of SITES) {
    const assets = join(home, 'repository', site, 'www/assets');
    mkdirSync(assets, { recursive: true });
    for (let file = 0; file < FILES_FOR_A_SITE; file++)
      writeFileSync(join(assets, `${file}.jpg`), randomBytes(FILE_BYTES));
  }
  const upgrading = (...args: string[]): Usage =>
    measure([MAIN, 'upgrade', 'jvm:1.20.0', 'jvm:1.22.1', '--reports', scratchFolder(), ...args]);
  const [copy, sample] = [upgrading('--home', home, '--dump', dump), upgrading()];
  yield {
    work: `\`upgrade\` of a copy with 50 sites, 2,000 subjects and 1 GB in 20,000 files (${copy.peakMegabytes} MB)`,
    seconds: copy.seconds,
    beside: `The built-in sample (${sample.peakMegabytes} MB)`,
    theirs: sample.seconds,
  };
}
