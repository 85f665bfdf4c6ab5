// The gate for a commit, on changes to the published 1.22.1.

import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { defectNamed } from '../../src/contract/defects/all.js';
import { loadScenarios } from '../../src/scenarios/load.js';
import { Build } from '../../src/server/build/build.js';
import { changedCode } from '../../src/server/build/changed-code.js';
import { mavenSettings } from '../../src/server/maven/remotes.js';
import { unique } from '../../src/util/lists.js';
import { expectSuccess, readJson, run, scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { makeBuild, sourceOf } from './next-build/build.js';

const LOST = ['forbidden-write-takes-effect', 'unknown-group-500'];
const FEW = ['--grep', ['^home/', ...LOST.map((id) => defectNamed(id).shownBy)].join('|')];

/** As Maven's next version does, in the names and manifests of appNG's jars and in the XSDs. */
function renumber(folder, release) {
  const lib = join(folder, 'WEB-INF/lib');
  for (const jar of readdirSync(lib).filter((name) => /^appng-.*-1\.22\.1\.jar$/.test(name))) {
    const entries = Object.entries(unzipSync(readFileSync(join(lib, jar)))).map(([name, bytes]) => [
      name,
      /\.(MF|xsd)$/.test(name) ? Buffer.from(Buffer.from(bytes).toString().replaceAll('1.22.1', release)) : bytes,
    ]);
    rmSync(join(lib, jar));
    writeFileSync(join(lib, jar.replace('1.22.1', release)), zipSync(Object.fromEntries(entries), { level: 0 }));
  }
}

describeWith(['Java'], 'a commit', () => {
  const env = { APPNG_MAVEN_LOCAL: mavenSettings().cache, APPNG_CONTRACT_CACHE: scratch() };
  const cwd = scratch();
  const verify = (build, ...flags) => run(['verify', `jvm:${build}`, ...flags], { cwd, env });
  const worseIn = ({ report }) =>
    unique(report.findings.flatMap(({ known, back }) => (known ? [] : (back?.id ?? [])))).sort();
  let mended;

  beforeAll(async () => {
    await makeBuild(join(cwd, 'mended'), { Mended: sourceOf('Mended') });
    const accepting = ['--strict', '--baseline', 'baseline.json', '--update-baseline'];
    mended = await verify('mended', '--base', 'jvm:1.22.1', '--only-changed', ...accepting, ...FEW);
  });

  test('that fixes a known defect passes, and its baseline passes --strict', () => {
    expectSuccess(mended);
    expect(mended.stdout).toMatch(/^Fixed +forbidden-write-takes-effect/m);
    expect(mended.report.base.diff.changes.filter(({ defect, severity }) => defect || severity === 'breaking')).toEqual(
      [],
    );
    expect(readJson(join(cwd, 'baseline.json')).defects).not.toContain(LOST[0]);
  });

  test('that loses the fixes fails against its base, which needs no run again', async () => {
    const lost = await verify('1.22.1', '--base', 'jvm:mended', ...FEW);
    expect([lost.code, worseIn(lost)]).toEqual([1, LOST]);
    expect(lost.stderr).not.toContain('to learn');
    expect(lost.stdout).toMatch(/at +org.appng.*\.java:\d+/);
    expect(lost.stdout).not.toContain(defectNamed(LOST[0]).advice);
  });

  test('that loses them fails against a baseline too', async () => {
    const lost = await run(['verify', '1.22.1', '--baseline', 'baseline.json', ...FEW], { cwd });
    expect([lost.code, worseIn(lost)]).toEqual([1, LOST]);
  });

  test('that changes the version and a script has changed nothing, and is not asked for the next features', async () => {
    const folder = await makeBuild(join(cwd, 'next'), {});
    renumber(folder, '1.23.0-SNAPSHOT');
    appendFileSync(join(folder, 'WEB-INF/bin/appng'), '# a remark\n');
    const gated = await verify('next', '--base', 'jvm:1.22.1', '--only-changed', ...FEW);
    expectSuccess(gated);
    expect(gated.report.base).toMatchObject({ changed: { classes: [], files: [] }, diff: { changes: [] } });
    expectSuccess(await verify('next', '--grep', '^(login|history|negotiation)/'));
  });

  test('has the handlers named and probed that Spring maps, and is offered a suite that loads', async () => {
    await makeBuild(join(cwd, 'composed'), { Composed: sourceOf('Composed') });
    const { report, stdout } = await verify('composed', '--grep', 'new-operation/');
    const expected = [
      'GET /component/inner',
      'GET /composed',
      'GET /fallback/{siteName}/{_2fa}',
      'GET /site/{site}',
      'POST /files',
      'POST /platform/database/initialize',
    ];
    const crashed = report.findings.filter(({ received }) => /IllegalState/.test(received));
    expect([report.news.added, crashed].map((all) => all.map(({ operation }) => operation).sort())).toEqual([
      expected,
      expected,
    ]);
    const offered = /^ *import \{ fillPath.*^ *\}\);$/ms.exec(stdout)[0];
    expect((await loadScenarios(scratch({ 'own.ts': offered }))).length).toBeGreaterThan(0);
  });

  test('changes a class by anything but its debug information', async () => {
    const compiled = (source) => {
      const folder = scratch({
        'A.java': `package org.appng; import java.util.*; import java.lang.annotation.*; ${source}`,
      });
      execFileSync('javac', ['-g', '-d', '.', 'A.java'], { cwd: folder });
      const build = new Build('1.22.1');
      for (const name of readdirSync(join(folder, 'org/appng')))
        build.add(`WEB-INF/classes/org/appng/${name}`, readFileSync(join(folder, 'org/appng', name)));
      return build;
    };
    const source = `class A { @interface One { @interface V { int n() default 1; } } @interface Two { @interface V {} }
      @One.V List<String> all; public int size(int from) { int own = from; return own; } }`;
    const old = compiled(source);
    const edits = [
      ['@One.V L', '@Two.V L'],
      ['<String>', '<Long>'],
      ['default 1', 'default 2'],
      [/from/g, 'to'],
      [/own/g, 'mine'],
      [' return', '\nreturn'],
    ];
    const isChange = ([from, to]) => changedCode(old, compiled(source.replace(from, to))).classes.length > 0;
    expect(edits.map(isChange)).toEqual([true, true, true, true, false, false]);
  });
});
