import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzip } from '../src/base/files/zip.js';
import { SILENT } from '../src/base/progress.js';
import { rewriteConstants } from '../src/connect/build/class-file.js';
import { builtOf } from '../src/drive/targets/open.js';
import { parseTarget } from '../src/drive/targets/spec.js';
import type { VerifyResult } from '../src/index.js';
import { inTurn, MAIN, measure, RELEASE, type Row, scratchFolder } from './measure.js';

const BASE = `jvm:${RELEASE}`;
const CONTROLLERS: readonly string[] = ['GroupController', 'SubjectController', 'RoleController'];

/** The release, exploded. The controller has another name for a path variable, which changes it as a whole but no answer. */
async function buildWithChanged(controller: string): Promise<string> {
  const folder = scratchFolder();
  const { build, war } = (await builtOf(parseTarget(BASE), { progress: SILENT, reports: folder })) ?? {};
  const name = `org.appng.appngizer.controller.${controller}`;
  const bytes = build?.classFiles.get(name);
  if (!war || !bytes) throw new Error(`${BASE} has no ${controller}`);
  await unzip(war.file, folder);
  const file = join(folder, 'WEB-INF/classes', `${name.replaceAll('.', '/')}.class`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(
    file,
    rewriteConstants(bytes, (text) => (text === 'name' ? 'key' : text.replace(/(?<=^\/.*\{)name\b/, 'key'))),
  );
  return folder;
}

export async function* changedRows(): AsyncIterable<Row> {
  for (const controller of CONTROLLERS) {
    const [target, reports] = [`jvm:${await buildWithChanged(controller)}`, scratchFolder()];
    const verifying = (...args: string[]): number =>
      measure([MAIN, 'verify', target, ...args, '--reports', reports]).seconds;
    const partly = (): number => verifying('--base', BASE, '--only-changed');
    // The first run may have to learn the base, which a pipeline keeps.
    partly();
    const { scenarios }: VerifyResult = JSON.parse(readFileSync(join(reports, 'report.json'), 'utf8'));
    const [seconds = 0, theirs = 0] = await inTurn(1, partly, verifying);
    const work = `\`--only-changed\` after a change to all of ${controller}: ${scenarios.length} scenarios`;
    yield { work, seconds, beside: 'All scenarios, without a base', theirs };
  }
}
