import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { select } from '../../src/runs/choice/selection.js';
import { freePorts } from '../../src/server/machine.js';
import { mavenSettings } from '../../src/server/maven/remotes.js';
import { openTarget } from '../../src/targets/open.js';
import { parseTarget } from '../../src/targets/spec.js';
import { SILENT } from '../../src/util/progress.js';
import { expectRefusal, expectSuccess, MAIN, readJson, run, scratch, start, until } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { expectGolden } from '../support/golden.js';
import { blocksOf } from '../support/manual.js';
import { makeBuild, sourceOf } from './next-build/build.js';

const [HEALTH, CACHE] = ['GET /site/{site}/health', 'DELETE /site/{site}/cache'];
const BROKEN = sourceOf('HealthController');
const MENDED = BROKEN.replace(/.*\/\/ fault\n/g, '');
const VERSIONS = 'package/an-uploaded-package-is-shown-with-its-versions';
const GROUP = 'group/a-group-gains-changes-and-loses-roles';
const TWICE = 'group/a-group-cannot-take-a-name-twice';
const FLAGS = 'package/a-package-is-installed-as-privileged-or-hidden';
// A few scenarios, so that the base is quickly learnt.
const FEW = ['--grep', `^(new-operation/|health/|home/|${[VERSIONS, GROUP, TWICE, FLAGS].join('|')})`];
const lineOf = (text) => BROKEN.split('\n').findIndex((line) => line.includes(text)) + 1;

describeWith(['Java', 'Maven', 'Linux'], 'a build that no recording knows', () => {
  const env = { APPNG_MAVEN_LOCAL: mavenSettings().cache, APPNG_CONTRACT_CACHE: scratch() };
  const cwd = scratch();
  const explode = (name, sources, renames) => makeBuild(join(cwd, 'target', name), sources, renames);
  const gate = ['--base', 'jvm:1.22.1', '--only-changed', ...FEW];
  let broken;

  const gated = async (build) => (await run(['verify', `jvm:target/${build}`, ...gate], { cwd, env })).report;

  test('has its scenarios chosen by operation, class and suite', async () => {
    const options = { progress: SILENT, reports: scratch() };
    const spec = parseTarget('jvm:1.22.1');
    const { mappings, close } = await openTarget(spec, options);
    await close();
    const idsOf = async (choice) =>
      (await select([spec], { ...options, ...choice }, { mappings })).scenarios.map(({ id }) => id);
    const [all, updating, ofClass] = [
      await idsOf({}),
      await idsOf({ grep: 'PUT /group/{group}' }),
      await idsOf({ grep: 'GroupController' }),
    ];
    expect(updating).toContain(GROUP);
    expect(updating).not.toContain('group/the-built-in-administrators-cannot-be-deleted');
    expect(ofClass).toEqual(
      expect.arrayContaining([...updating, 'group/the-built-in-administrators-cannot-be-deleted']),
    );
    expect(ofClass).not.toContain(VERSIONS);
    const rest = all.filter((id) => !id.startsWith('reload/') && !ofClass.includes(id));
    expect(await idsOf({ exclude: ['^reload/', 'GroupController'] })).toEqual(expect.arrayContaining(rest));
    expect(await idsOf({ exclude: ['^reload/', 'GroupController'] })).not.toContain(GROUP);
  });

  describe('with endpoints that crash', () => {
    beforeAll(async () => {
      await explode('broken', { HealthController: BROKEN });
      broken = await run(['verify', 'jvm:target/broken/', ...gate], { cwd, env });
    });
    const findingOn = (operation) => broken.report.findings.find((each) => each.operation === operation && !each.known);

    test('has what is new named, and counted against it', async () => {
      const { news, coverage, base } = broken.report;
      expect(broken.code, broken.stderr).toBe(1);
      expect(news.added.map(({ operation, parameters }) => [operation, ...parameters]).sort()).toEqual([
        [CACHE],
        ['GET /site', 'active'],
        [HEALTH],
      ]);
      expect(coverage.operations.total).toBe(84 + 2);
      expect(base.diff.changes.map(({ operation }) => operation)).toEqual(expect.arrayContaining([HEALTH, CACHE]));
      expect(base.changed.notRun).toContainEqual(
        expect.stringMatching(/HealthController\.neverCalled\(HealthController\.java:\d+\)/),
      );

      await expectGolden('verify-next-broken', { ...broken, stderr: '' });
    });

    test('has each 500 traced to its line, with its log', () => {
      expect(findingOn(HEALTH).frames[0]).toMatchObject({
        file: 'HealthController.java',
        line: lineOf('getSiteClassLoader'),
      });
      expect(findingOn(CACHE).frames[0]).toMatchObject({ file: 'HealthController.java', line: lineOf('parseInt') });
      expect(findingOn(CACHE).log).toContain('NumberFormatException');
      expect(readFileSync(join(cwd, 'reports/server.log'), 'utf8')).toContain('HealthController.clearCache');
      expect(broken.stderr).toMatch(/^Found .*\/site\/\{site\}\/health/m);
    });

    test('has its new operations fuzzed', async () => {
      const { report } = await run(['fuzz', 'jvm:target/broken', '--operation', CACHE, '--runs', '30', '--seed', '1'], {
        cwd,
        env,
      });
      expect(report.findings).toContainEqual(
        expect.objectContaining({ operation: CACHE, check: 'no-server-error', known: false }),
      );
    });
  });

  describe('with an old defect, a lost refusal and a wrong value', () => {
    let regressed;
    beforeAll(async () => {
      await explode('regressed', { Regression: sourceOf('Regression'), Unguarded: sourceOf('Unguarded') });
      regressed = await run(['verify', 'jvm:target/regressed', ...gate, '--reports', 'regressed'], { cwd, env });
      regressed.report = readJson(join(cwd, 'regressed/report.json'));
    });
    const changeOn = (operation) =>
      regressed.report.base.diff.changes.find((each) => each.operation === operation && each.severity === 'breaking');

    test('has the defect named as back, with the changed code that its scenario ran', () => {
      const { findings, fixed, base } = regressed.report;
      const back = findings.find((finding) => finding.back);
      expect(regressed.code, regressed.stderr).toBe(1);
      expect(back).toMatchObject({ known: false, back: { id: 'versions-lack-self' } });
      expect(back.changedCode[0]).toMatch(/Regression\.(dropLinks|lambda)/);
      expect(back.changedAt).toMatchObject({ method: back.changedCode[0], file: 'Regression.java' });
      expect(sourceOf('Regression').split('\n')[back.changedAt.line - 1]).toMatch(/;|->/);
      expect(findings.filter(({ known, sameCauseAs }) => !known && !sameCauseAs)).toHaveLength(3);
      expect(fixed).toEqual([]);
      expect(base.ranAll).toEqual({ kind: 'component', name: 'org.appng.appngizer.controller.Regression' });
    });

    test('has the lost refusal called breaking, and each place of the value described by itself', () => {
      expect(changeOn('POST /group').message).toMatch(/answers 200 instead of 409/);
      const { occurrences } = regressed.report.base.diff.changes.find(({ message }) =>
        message.startsWith('privileged'),
      );
      expect(new Set(occurrences.map(({ shows }) => shows))).toEqual(
        new Set(['"true" instead of "false"', '"false" instead of "true"']),
      );
    });

    test('has the scenarios chosen whose requests a new controller takes over', async () => {
      await explode('unguarded', { Unguarded: sourceOf('Unguarded') });
      const { scenarios } = await gated('unguarded');
      expect(scenarios.map(({ id }) => id).sort()).toEqual([TWICE, GROUP].sort());
    });

    test('has all scenarios chosen where a static field gets another value', async () => {
      await explode('constant', {}, { RepositoryUtils$: { 'yyyyMMdd-HHmm': 'yyyyMMdd-hhmm' } });
      const { base, unchanged } = await gated('constant');
      expect([base.ranAll, unchanged]).toEqual([
        { kind: 'initialiser', name: 'org.appng.core.model.RepositoryUtils' },
        undefined,
      ]);
    });

    test('is not passed by a choice of scenarios that runs none of its changes', async () => {
      const flags = ['--base', 'jvm:1.22.1', '--only-changed', '--grep', VERSIONS];
      const result = await run(['verify', 'jvm:target/broken', ...flags], { cwd, env });
      expectRefusal(result, 2, /none that you have chosen runs changed code/);
    });

    test('has what is new put first', () => {
      const page = readFileSync(join(cwd, 'regressed/report.html'), 'utf8');
      const [back, known] = [({ back }) => back, ({ known }) => known].map(
        (isIt) => regressed.report.findings.find(isIt).id,
      );
      expect(page.indexOf(`id="${back}"`)).toBeGreaterThan(page.indexOf('id="news"'));
      expect(page.indexOf(`id="${known}"`)).toBeGreaterThan(page.indexOf(`id="${back}"`));
    });
  });

  test("once fixed passes with the offered suite in Maven's verify phase, and runs only what its changes touch", async () => {
    await explode('appng', { HealthController: MENDED }, { GroupController$: { updateRoles: 'replaceRoles' } });
    const offered = /^ *import \{ fillPath.*^ *\}\);$/ms.exec(broken.stdout)[0];
    mkdirSync(join(cwd, 'src/test/contract'), { recursive: true });
    writeFileSync(join(cwd, 'src/test/contract/health.ts'), offered);
    mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
    symlinkSync(MAIN, join(cwd, 'node_modules/.bin/appng-contract'));
    const plugin = blocksOf('docs/gating.md', 'xml')[0].replace(
      '</arguments>',
      `${FEW.map((each) => `<argument>${each}</argument>`).join('')}$&`,
    );
    const project =
      '<modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>t</artifactId><version>1</version><packaging>pom</packaging>';
    writeFileSync(
      join(cwd, 'pom.xml'),
      `<project>${project}<build><finalName>appng</finalName><plugins>${plugin}</plugins></build></project>`,
    );

    const result = await run(['-B', '-q', '-o', 'verify'], { cwd, env, command: ['mvn'] });
    expectSuccess(result);
    const report = readJson(join(cwd, 'target/contract/report.json'));
    const ran = report.scenarios.map(({ id }) => id);
    expect(ran).toContain(GROUP);
    expect(ran).not.toContain(VERSIONS);
    expect(report.news.added.map(({ declared }) => declared)).toEqual([true, true, true]);
    expect(report.coverage.byOperation.find(({ operation }) => operation === HEALTH)).toMatchObject({
      hit: [200],
      missed: [],
    });
    expect(report.base.diff.changes.map(({ severity }) => severity)).toEqual(['info', 'info', 'info']);
    expect(report.base.diff.notComparable).toEqual([]);
    await expectGolden('verify-next-mended', { ...result, stderr: '' });
  });

  describe('with handlers that only some requests reach', () => {
    const verify = (...flags) =>
      run(['verify', 'jvm:target/demanding', '--grep', '^(new-operation|own)/', ...flags], { cwd, env });
    beforeAll(() => explode('demanding', { Demanding: sourceOf('Demanding') }));

    test('has the crash of each found', async () => {
      const { report } = await verify('--jvm-option=-Dfaulty=true');
      const crashed = report.findings.flatMap(({ kind, operation }) => (kind === 'server-error' ? [operation] : []));
      expect(new Set(crashed)).toEqual(
        new Set(report.news.added.map(({ operation }) => operation).filter((each) => each !== 'GET /job/{job}')),
      );
      expect(report.news.added).toHaveLength(8);
    });

    test('fails while one refuses every probe, and passes with the offered suite', async () => {
      const { code, report, stdout } = await verify();
      expect([code, report.findings.filter(({ known }) => !known)]).toEqual([1, []]);
      expect(stdout.match(/\S+ \S+ refused every probe/g)).toEqual(['GET /job/{job} refused every probe']);
      const offered = /^ *import \{ fillPath.*^ *\}\);$/ms.exec(stdout)[0];
      const values = { level: 'LOW', day: 'of-2026-12', job: 'nightly' };
      const filled = offered.replace(/(\w+): given.name\('placeholder'\)/g, (_, name) => `${name}: '${values[name]}'`);
      expectSuccess(await verify('--add-suites', scratch({ 'own.ts': filled })));
    });
  });

  test('gets its own properties and options, and is not failed for a Java name that it has changed', async () => {
    await explode('renamed', {}, { '': { restoreSubject: 'findSubject' } });
    writeFileSync(
      join(cwd, 'own.properties'),
      'platform.mailHost = own.invalid\nplatform.sharedSecret = of-production\n',
    );
    const own = scratch({
      'own.ts': `import { scenario } from 'appng-contract';
        scenario('settings arrive', { access: 'read' }, async ({ api, expect }) => {
          expect(await api.platform.properties.list()).toList({ name: 'mailHost', value: 'own.invalid' });
          expect(await api.platform.system()).toList({ name: 'own.option' });
        });`,
    });
    const port = String((await freePorts(1))[0]);
    const settings = ['--properties', 'own.properties', '--jvm-option=-Down.option=on', '--debug-port', port];
    const running = start(
      ['verify', 'jvm:target/renamed', ...settings, '--add-suites', own, '--grep', '^(own/|serving/a-reload)'],
      { cwd, env },
    );
    await until(
      () => running.child.exitCode !== null || spawnSync('ss', ['-Hltn', `src 127.0.0.1:${port}`]).stdout.length > 0,
    );
    const debugging = connect(Number(port), '127.0.0.1');
    debugging.write('JDWP-Handshake');
    expect(String(await once(debugging, 'data'))).toMatch(/^JDWP-Handshake/);
    debugging.destroy();
    const result = await running.done;
    expectSuccess(result);
    expect(result.stderr).toContain('left out: platform.sharedSecret');
    expect(result.stdout).toMatch(/the build lacks a Java name that it uses \(.*restoreSubject/);
  });
});
