import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rewriteConstants } from '../../../src/server/build/class-file.js';
import { builtOf } from '../../../src/targets/open.js';
import { parseTarget } from '../../../src/targets/spec.js';
import { unzip } from '../../../src/util/files/zip.js';
import { SILENT } from '../../../src/util/progress.js';
import { scratch } from '../../support/cli.js';
import { fromMaven } from '../../support/engines.js';

export const builtFrom = (target) => builtOf(parseTarget(target), { progress: SILENT, reports: scratch() });
export const sourceOf = (name) => readFileSync(join(import.meta.dirname, `${name}.java`), 'utf8');

/** Explodes 1.22.1 into `folder`, as Maven leaves a WAR. `sources` are compiled into it, and `renames` change its own classes. */
export async function makeBuild(folder, sources, renames = {}) {
  await unzip(await fromMaven('org.appng:appng-application:1.22.1:war'), folder);
  const classes = join(folder, 'WEB-INF/classes');
  const { build } = await builtFrom('jvm:1.22.1');
  for (const [pattern, names] of Object.entries(renames)) {
    for (const [name, bytes] of build.classFiles) {
      if (!new RegExp(pattern).test(name) || !Object.keys(names).some((text) => bytes.includes(text))) continue;
      const file = join(classes, `${name.replaceAll('.', '/')}.class`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(
        file,
        rewriteConstants(bytes, (text) => (Object.hasOwn(names, text) ? names[text] : text)),
      );
    }
  }
  const files = Object.keys(sources).map((name) => `${name}.java`);
  const cwd = scratch(Object.fromEntries(Object.values(sources).map((text, at) => [files[at], text])));
  const path = `${join(folder, 'WEB-INF/lib')}/*`;
  if (files.length > 0)
    execFileSync('javac', ['--release', '8', '-g', '-proc:none', '-nowarn', '-cp', path, '-d', classes, ...files], {
      cwd,
    });
  return folder;
}
