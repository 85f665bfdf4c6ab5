import { once } from 'node:events';
import { appendFileSync, chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makeInstallation } from '../../bench/installation.js';
import { webappAt } from '../../src/server/build/webapp.js';
import { expectRefusal, filesIn, run, scratch, start, until } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { expectGolden } from '../support/golden.js';
import { LEGACY } from '../support/legacy-package.js';

const UPGRADE = ['upgrade', 'jvm:1.20.0', 'jvm:1.22.1'];

describeWith(['Java', 'MariaDB', 'Linux'], 'the copy of an installation', () => {
  const production = { database: createServer(), mail: createServer(), repository: createServer() };
  const portOf = (name) => production[name].address().port;
  const [folder, outside] = [scratch(), scratch({ 'orders.csv': 'real' })];
  const reached = [];
  let installation;
  let hash;
  let result;
  const flags = (dump = installation.dump) => ['--home', installation.home, '--dump', dump];
  // The database server runs as nobody.
  const temporary = () => {
    const made = scratch();
    chmodSync(made, 0o711);
    return made;
  };
  const leftovers = temporary();

  beforeAll(async () => {
    for (const [name, server] of Object.entries(production)) {
      server.on('connection', (socket) => reached.push(name) && socket.destroy());
      await once(server.listen(0, '127.0.0.1'), 'listening');
    }
    const person = {
      realName: 'Given Family',
      email: 'given@corp.invalid',
      timeZone: 'UTC',
      language: 'en',
      type: 'LOCAL_USER',
    };
    const resources = [
      ['/site/shop', { host: 'shop.invalid', domain: 'http://shop.invalid', active: true, createRepositoryPath: true }],
      ['/site/shop/property/ehcacheEnabled', { value: 'true' }],
      ['/site/shop/property/ldapPassword', { value: 'directory-4711' }],
      ['/site/shop/property/mail.ehcacheSender', { value: 'given@corp.invalid', defaultValue: '' }],
      ['/platform/property/mailPort', { value: String(portOf('mail')) }],
      ...['legacy', 'orders'].flatMap((name) => [
        [`/application/${name}`, { version: '1.0.0', fileBased: true }],
        [`/site/shop/application/${name}`, {}],
      ]),
      ['/site/shop/application/orders/database', {}],
      ['/subject/gfamily', { ...person, digest: 'their-password-1', groups: ['Administrators'] }],
    ];
    installation = await makeInstallation(folder, { resources, packages: [LEGACY], databasePort: portOf('database') });
    const attempts = [
      `new java.net.Socket("127.0.0.1", ${portOf('database')})`,
      `javax.mail.Session.getInstance(new java.util.Properties()).getTransport("smtp").connect("localhost", ${portOf('mail')}, null, null)`,
      `new java.net.URL("http://127.0.0.1:${portOf('repository')}/").openStream()`,
      `java.nio.channels.SocketChannel.open(new java.net.InetSocketAddress("127.0.0.1", ${portOf('repository')}))`,
      `new java.io.FileWriter("${outside}/orders.csv")`,
      `new java.io.FileReader("${outside}/orders.csv")`,
      `new java.io.File("${installation.home}/WEB-INF/web.xml").delete()`,
      `new ProcessBuilder("touch", "${outside}/ran").start()`,
    ];
    const pages = join(installation.home, 'repository/shop/www/de');
    mkdirSync(pages, { recursive: true });
    const telling =
      'org.slf4j.LoggerFactory.getLogger("org.appng.Job").error("gfamily (Given Family) has used directory-4711");';
    writeFileSync(
      join(pages, 'index.jsp'),
      `<% ${telling} ${attempts.map((each) => `try { ${each}; } catch (Exception e) {}`).join('\n')} %>`,
    );
    appendFileSync(join(installation.home, 'WEB-INF/web.xml'), '<!-- changed -->');
    hash = await webappAt(folder).hash();
    const packed = join(scratch(), 'all.sql.gz');
    writeFileSync(packed, gzipSync(readFileSync(installation.dump)));
    result = await run([...UPGRADE, ...flags(packed), '--rollback'], { env: { TMPDIR: leftovers } });
  });
  afterAll(() => {
    for (const server of Object.values(production)) server.close();
  });

  const expectUntouched = async () => {
    expect([reached, await webappAt(folder).hash(), filesIn(outside)]).toEqual([[], hash, { 'orders.csv': 'real' }]);
  };

  test('tells what breaks, what a rollback loses, and what to do', async () => {
    const stdout = result.stdout.replace(/^Refused\n( {2}.*\n)+\n/m, '');
    await expectGolden('upgrade-copy', { ...result, stdout, stderr: result.stderr.replace(/\d+ MB/g, 'N MB') });
  });

  test('reaches nothing, says what it tried, and is gone afterwards', async () => {
    await expectUntouched();
    expect(readdirSync(leftovers)).toEqual([]);
    const tried = result.report.upgrade.attempts.map(({ kind, target }) => `${kind} ${target}`);
    const ofPorts = Object.keys(production).map((name) => `connect 127.0.0.1:${portOf(name)}`);
    expect(tried).toEqual(
      expect.arrayContaining([...ofPorts, `write ${outside}/orders.csv`, `read ${outside}/orders.csv`, 'run touch']),
    );
  });

  test('has all three logs kept, and no secret or person in any report', () => {
    const reports = filesIn(join(result.cwd, 'reports'));
    for (const side of ['old', 'new', 'rollback'])
      expect(reports[`server-${side}.log`]).toContain('{{private}} ({{private}}) has used {{secret}}');
    const all = [result.stdout, ...Object.values(reports)].join();
    expect(
      ['gfamily', 'Given Family', 'given@corp', 'directory-4711', installation.password].filter((each) =>
        all.includes(each),
      ),
    ).toEqual([]);
  });

  test('is removed after a kill, which leaves the installation as it was', async () => {
    const TMPDIR = temporary();
    const { child, output, done } = start([...UPGRADE, ...flags()], { env: { TMPDIR } });
    const isRunning = () => readdirSync(TMPDIR).some((name) => existsSync(join(TMPDIR, name, 'server.log')));
    await until(() => isRunning() || child.exitCode !== null);
    expect(child.exitCode, output.stderr).toBe(null);
    child.kill('SIGKILL');
    await done;
    await until(() => readdirSync(TMPDIR).length === 0, 60);
    await expectUntouched();
  });

  const withDump = (edit) => {
    const file = join(scratch(), 'edited.sql');
    writeFileSync(file, edit(readFileSync(installation.dump, 'latin1')), 'latin1');
    return run([...UPGRADE, ...flags(file)]);
  };
  const inserting = (statement) => (sql) => sql.replace('USE `appng`;\n', `$&${statement}\n`);

  test.each([
    ['is cut', (sql) => sql.slice(0, sql.lastIndexOf('UNLOCK TABLES')), /is cut off/],
    [
      'is of another release',
      (sql) => sql.replace(/(?<=INSERT INTO `schema_version`[^;]*)'4\.0\.0'/, "'4.2.1'"),
      /of a newer appNG than 1.20.0/,
    ],
    ['writes a file', inserting(`select 1 into outfile '${outside}/written';`), /could not be loaded: .*Access denied/],
    ['runs a program', inserting(`\\! touch ${outside}/ran`), /could not be loaded/],
  ])('is not booted with a dump that %s', async (_, edit, message) => {
    const refused = await withDump(edit);
    expectRefusal(refused, 2, message);
    expect(refused.stderr).not.toContain('Starting appNG');
    await expectUntouched();
  });

  test.each([
    [() => ['upgrade', 'jvm:1.21.0', 'jvm:1.22.1', ...flags()], /holds appNG 1.20.0, and the first target is 1.21.0/],
    [() => [...UPGRADE, '--home', installation.home], /its data is not in its folder/],
    [() => [...UPGRADE, ...flags(), '--reports', join(installation.home, 'reports')], /lies in the installation/],
    [() => ['upgrade', 'docker:1.20.0', 'docker:1.22.1', ...flags()], /In a container nothing keeps a copy/],
  ])('is refused where it cannot be made: %#', async (args, message) => {
    expectRefusal(await run(args()), 2, message);
    await expectUntouched();
  });
});
