import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { proxyTo } from '../mutation/proxy.js';
import { expectRefusal, expectSuccess, filesIn, findingIds, run, start, until } from '../support/cli.js';
import { describeWith, up } from '../support/engines.js';

const SEEDED = ['--seed', '42', '--runs', '8'];
const runsIn = (folder, operation) =>
  JSON.parse(readFileSync(join(folder, 'fuzz.json'), 'utf8')).runs.filter(
    (each) => each.case.operation === operation && !each.symptom,
  );

describeWith(['Java', 'curl', 'MariaDB'], 'fuzzing a real appNG', () => {
  let first;
  let server;
  let env;
  const onServer = (url, ...more) => ['fuzz', url, '--disposable', '--repository-dir', server.repositoryDir, ...more];
  beforeAll(async () => {
    first = await run(['fuzz', 'jvm:1.22.1', ...SEEDED, '--out', 'recorded']);
    server = await up(['jvm:1.22.1']);
    env = { APPNG_SHARED_SECRET: server.secret };
  });
  afterAll(() => server?.stop());

  test('finds known defects of every phase, and nothing else', () => {
    expectSuccess(first);
    const { causes, validWrites, cases, defects, unconfirmed } = first.report;
    expect(causes.length).toBeGreaterThan(15);
    expect(validWrites.hit / validWrites.total).toBeGreaterThan(0.7);
    expect([Math.min(...Object.values(cases)) > 0, unconfirmed]).toEqual([true, 0]);
    expect(defects.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['update-rule-500', 'unknown-application-is-platform']),
    );
    expect(Object.values(filesIn(first.cwd)).join()).not.toMatch(/\b[0-9a-f]{32}\b|127\.0\.0\.1:\d{4}/);
  });

  test('replays its recording offline', async () => {
    const { report } = await run(['fuzz', join(first.cwd, 'recorded')], { env: { PATH: '', JAVA_HOME: '' } });
    expect(report).toMatchObject({
      seed: 42,
      requests: first.report.requests,
      causes: first.report.causes,
      // A server's log, which also gives frames, is never recorded.
      findings: first.report.findings.map(({ log, frames, ...finding }) => finding),
    });
  });

  test('raises no false alarm on the oldest releases', async () => {
    expectSuccess(await run(['fuzz', 'jvm:1.14.4', '--seed', '77', '--runs', '4']));
  });

  test('raises no false alarm with the databases of sites on MariaDB', async () => {
    const operations = ['PUT /site/{site}/database/{id}', 'PUT /site/{site}/application/{app}/database'].flatMap(
      (id) => ['--operation', id],
    );
    expectSuccess(
      await run(['fuzz', 'jvm:1.22.1', '--database', 'mariadb', '--seed', '77', '--runs', '6', ...operations]),
    );
  });

  test('refuses a server that is not disposable', async () => {
    expectRefusal(await run(['fuzz', server.url], { env }), 2, /Fuzzing can wreck/);
  });

  test('repeats a finding from its curl line', async () => {
    const { curl } = first.report.findings.find(({ message }) => message.includes('GroupController.updateGroup'));
    const variables = {
      ...env,
      PATH: process.env.PATH,
      APPNG_URL: server.url,
      APPNG_REPOSITORY_DIR: server.repositoryDir,
    };
    const { stdout } = await promisify(execFile)('sh', ['-c', curl], { env: variables });
    expect(stdout).toMatch(/HTTP\/1.1 201.*HTTP\/1.1 500.*GroupController.updateGroup/s);
  });

  test('sends one operation alone the same requests', async () => {
    const alone = await run(
      onServer(server.url, ...SEEDED, '--operation', 'PUT /subject/{subject}', '--out', 'alone'),
      { env },
    );
    const runs = runsIn(join(alone.cwd, 'alone'), 'PUT /subject/{subject}');
    expect(runs).toHaveLength(16);
    expect(runs).toEqual(runsIn(join(first.cwd, 'recorded'), 'PUT /subject/{subject}'));
  });

  test('shrinks a seeded fault to its cause, and tells it against a sound server', async () => {
    const proxy = await proxyTo(server.url);
    // A fault that no boundary shows: it needs two fields at once.
    proxy.handle = (request, forward) => {
      const isStruck = request.method === 'POST' && /<description>.*<timeZone>/s.test(request.body.toString());
      return isStruck ? { status: 501, headers: {}, body: Buffer.alloc(0) } : forward(request);
    };
    const flags = [
      '--seed',
      '1',
      '--runs',
      '30',
      '--operation',
      'POST /subject',
      '--against',
      'jvm:1.21.0',
      '--fail-on',
      'never',
    ];
    const { code, report, cwd, stderr } = await run(onServer(proxy.url, ...flags), { env });
    expect(code, stderr).toBe(1);
    const fresh = report.findings.filter(({ known }) => !known);
    expect(fresh).toMatchObject([
      { message: 'answered 501', occurrences: [{ scenario: 'fuzz/description+timeZone' }] },
    ]);
    expect(report.changes.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/answers 201 instead of 501/),
    );
    const fixed = await run(onServer(server.url, '--replay', join(cwd, `reports/findings/${fresh[0].id}.json`)), {
      env,
    });
    expect(fixed.report).toMatchObject({ passed: true, fixed: [{ id: fresh[0].id }] });
  });

  test('writes its report after Ctrl-C, and takes its fixtures away', async () => {
    const { child, output, done } = start(onServer(server.url, '--time', '600'), { env });
    await until(() => output.stderr.includes('Fuzzing appNG'));
    const sites = async () =>
      (await fetch(`${server.url}site`, { headers: { authorization: `Bearer ${server.secret}` } })).text();
    await until(async () => (await sites()).includes('contract-fffff-site'));
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 130, report: { passed: false, stoppedBy: 'an interrupt' } });
    expect(await sites()).not.toContain('contract-fffff');
  });

  test('repeats every finding from its saved case', async () => {
    const { report } = await run(['fuzz', 'jvm:1.22.1', '--replay', join(first.cwd, 'reports/findings')]);
    expect([report.fixed, findingIds(report)]).toEqual([[], findingIds(first.report)]);
  });
});
