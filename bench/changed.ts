import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { VerifyResult } from '../src/index.js';
import { rewriteConstants } from '../src/server/build/class-file.js';
import { builtOf } from '../src/targets/open.js';
import { parseTarget } from '../src/targets/spec.js';
import { unzip } from '../src/util/files/zip.js';
import { SILENT } from '../src/util/progress.js';
import { MAIN, measure, RELEASE, type Row, scratchFolder } from './measure.js';

const BASE = `jvm:${RELEASE}`;

interface Edit {
  readonly controller: string;
  readonly what: string;
  /** Of the class's constants. It changes no answer. */
  rewrite(text: string): string;
}

/** Another name for a path variable changes a controller as a whole. */
const renaming = (controller: string, variable: string): Edit => ({
  controller,
  what: 'all of',
  rewrite: (text) => (text === variable ? 'key' : text.replace(new RegExp(`(?<=^/.*\\{)${variable}\\b`), 'key')),
});

const rewording = (controller: string, logged: string): Edit => ({
  controller,
  what: 'one method of',
  rewrite: (text) => (text === logged ? `${text}.` : text),
});

const EDITS: readonly Edit[] = [
  renaming('GroupController', 'name'),
  renaming('RoleController', 'app'),
  rewording('RoleController', 'no such permission: {}'),
  rewording('SiteController', 'Created reload marker {}'),
];

/** The release, exploded, with the edit. */
async function buildWithChanged({ controller, rewrite }: Edit): Promise<string> {
  const folder = scratchFolder();
  const { build, war } = (await builtOf(parseTarget(BASE), { progress: SILENT, reports: folder })) ?? {};
  const name = `org.appng.appngizer.controller.${controller}`;
  const bytes = build?.classFiles.get(name);
  if (!war || !bytes) throw new Error(`${BASE} has no ${controller}`);
  await unzip(war.file, folder);
  const file = join(folder, 'WEB-INF/classes', `${name.replaceAll('.', '/')}.class`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, rewriteConstants(bytes, rewrite));
  return folder;
}

export async function* changedRows(): AsyncIterable<Row> {
  const theirs = measure([MAIN, 'verify', BASE, '--reports', scratchFolder()]).seconds;
  let isLearnt = false;
  for (const edit of EDITS) {
    const [target, reports] = [`jvm:${await buildWithChanged(edit)}`, scratchFolder()];
    const partly = (): number =>
      measure([MAIN, 'verify', target, '--base', BASE, '--only-changed', '--reports', reports]).seconds;
    // The first run may have to learn the base, which a pipeline keeps.
    if (!isLearnt) partly();
    isLearnt = true;
    const seconds = partly();
    const { scenarios }: VerifyResult = JSON.parse(readFileSync(join(reports, 'report.json'), 'utf8'));
    const work = `\`--only-changed\` after a change to ${edit.what} ${edit.controller}: ${scenarios.length} scenarios`;
    yield { work, seconds, beside: 'All scenarios, without a base', theirs };
  }
}
