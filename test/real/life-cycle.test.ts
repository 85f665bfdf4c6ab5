import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { artifact } from '../../src/server/maven/artifact.js';
import { mavenSettings } from '../../src/server/maven/remotes.js';
import { MavenRepository } from '../../src/server/maven/repository.js';
import { SILENT } from '../../src/util/progress.js';
import { expectRefusal, expectSuccess, run, scratch, start, until } from '../support/cli.js';
import { describeWith, up } from '../support/engines.js';
import { expectGolden } from '../support/golden.js';

/** The Java processes that run from inside a folder. */
const serversIn = (folder) =>
  execFileSync('ps', ['-eww', '-o', 'pid,args'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes(`catalina.home=${folder}`))
    .map((line) => Number.parseInt(line, 10));

const leftIn = (folder) => [...readdirSync(folder), ...serversIn(folder)];

describeWith(['Java', 'Linux'], 'a throw-away appNG', () => {
  test.each([
    ['1.14.1', 'SIGKILL', null],
    ['1.22.1', 'SIGINT', 130],
  ])('%s is private, and gone after %s', async (release, signal, exitCode) => {
    const TMPDIR = scratch();
    const server = await up([`jvm:${release}`], { env: { TMPDIR, CANARY: 'canary-4711' } });
    const [pid] = serversIn(TMPDIR);
    const sockets = execFileSync('ss', ['-Hltunp'], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.includes(`pid=${pid},`));
    const addresses = sockets
      .map((line) => line.split(/\s+/))
      .map(([protocol, , , , address]) => `${protocol} ${address}`);
    const staged = readdirSync(TMPDIR).find((name) => readdirSync(join(TMPDIR, name)).includes('webapps'));
    const settings = readFileSync(join(TMPDIR, staged, 'webapps/ROOT/WEB-INF/conf/appNG.properties'), 'utf8');
    // HSQL cannot be bound; it has a password instead.
    expect(addresses.filter((address) => !address.includes('127.0.0.1'))).toEqual([
      `tcp *:${/database.port = (\d+)/.exec(settings)[1]}`,
    ]);
    expect(settings).toMatch(/connection.password = [0-9a-f]{32}/);
    expect(readFileSync(`/proc/${pid}/environ`, 'utf8')).toBe('LC_ALL=C.UTF-8\0');
    expectSuccess(
      await run(['verify', server.url, '--grep', 'login/'], { env: { APPNG_SHARED_SECRET: server.secret } }),
    );

    server.child.kill(signal);
    const ended = await server.done;
    expect(ended.code).toBe(exitCode);
    if (signal === 'SIGINT') await expectGolden('up', { ...ended, stdout: ended.stdout.replaceAll(TMPDIR, '/tmp') });
    if (signal === 'SIGKILL') await until(() => leftIn(TMPDIR).length === 0, 60);
    expect(leftIn(TMPDIR)).toEqual([]);
  });

  test('is gone after Ctrl-C in the middle of staging', async () => {
    const TMPDIR = scratch();
    const { child, done } = start(['verify', 'jvm:1.22.1', '--jobs', '2'], { env: { TMPDIR } });
    await until(() => readdirSync(TMPDIR).length > 0);
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 130, stderr: expect.not.stringContaining('error') });
    expect(leftIn(TMPDIR)).toEqual([]);
  });

  test('that dies is noticed at once', async () => {
    const TMPDIR = scratch();
    const { output, done } = start(['verify', 'jvm:1.22.1', '--jobs', '1'], { env: { TMPDIR } });
    await until(() => output.stderr.includes('Running the suites'));
    process.kill(serversIn(TMPDIR)[0], 'SIGKILL');
    expectRefusal(await done, 3, /appNG (stopped during|did not come back|has stopped)/);
  });

  test('that cannot boot says why and where its log is', async () => {
    const war = await new MavenRepository(mavenSettings(), SILENT).get(
      artifact('org.appng:appng-application:1.22.1:war'),
    );
    const [cwd, TMPDIR] = [scratch(), scratch()];
    const incomplete = unzipSync(readFileSync(war), {
      filter: ({ name }) => !name.includes('/hsqldb-') && !name.endsWith('/'),
    });
    writeFileSync(join(cwd, 'broken.war'), zipSync(incomplete, { level: 0 }));
    const result = await run(['verify', 'jvm:broken.war', '--jobs', '1'], { cwd, env: { TMPDIR } });
    expectRefusal(result, 3, /ClassNotFoundException: org.hsqldb.*\nThe server's log is in reports\/server.log/);
    expect(readFileSync(join(cwd, 'reports/server.log'), 'utf8')).toContain('org.hsqldb');
    expect(leftIn(TMPDIR)).toEqual([]);
  });
});
