import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { worded } from '../../src/reports/words/worded.js';
import { saveSnapshot } from '../../src/snapshots/snapshot.js';
import { parseTarget } from '../../src/targets/spec.js';
import { rehearse } from '../../src/upgrade/rehearse.js';
import { SILENT } from '../../src/util/progress.js';
import { run, scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { expectGolden } from '../support/golden.js';
import { LEGACY } from '../support/legacy-package.js';

const messagesOf = ({ changes }, severity) =>
  changes.filter((change) => change.severity === severity).map(({ operation, message }) => `${operation}: ${message}`);

describeWith(['Java', 'MariaDB', 'Linux'], 'an upgrade', () => {
  test('from two WARs to one keeps the built-in data, and renames the cache settings', async () => {
    const TMPDIR = scratch();
    const result = await run(['upgrade', 'jvm:1.20.0', 'jvm:1.22.1'], { env: { TMPDIR } });
    expect(result.report.upgrade.cameUp).toBe(true);
    expect(result.stdout).toContain(
      '1.22.1 came up. 1 of 1 site answered, 3 of 3 applications loaded, 1 of 1 sign-in worked.',
    );
    for (const told of [
      'messagingEnabled is "true" instead of "false"',
      'supportReloadFile is "false" instead of "true"',
    ])
      expect(messagesOf(result.report, 'warning')).toContainEqual(expect.stringContaining(told));
    expect(messagesOf(result.report, 'breaking')).toEqual([]);
    expect(messagesOf(result.report, 'warning')).toContainEqual(
      expect.stringMatching(/renamed: .*ehcacheEnabled to cacheEnabled/),
    );
    expect(readdirSync(TMPDIR)).toEqual([]);
    await expectGolden('upgrade', result);
  });

  function snapshotWith(resources) {
    const folder = scratch();
    saveSnapshot(folder, { origin: { release: '1.20.0' }, resources: new Map(resources), unread: [] });
    return folder;
  }
  const from = (resources, ...flags) =>
    run(['upgrade', 'jvm:1.20.0', 'jvm:1.22.1', '--from', snapshotWith(resources), ...flags]);

  test('breaks with an Ehcache file of the operator, and says to delete the setting', async () => {
    const own = { value: 'WEB-INF/conf/ehcache-prod.xml', defaultValue: 'WEB-INF/conf/ehcache.xml' };
    const result = await from([['/platform/property/ehcacheConfig', own]]);
    expect(result.report.upgrade).toMatchObject({ cameUp: false, cause: expect.stringContaining('Actual: <ehcache>') });
    await expectGolden('upgrade-cache', result);
  });

  test('on MariaDB breaks only the application that needs Ehcache, and keeps real folders out', async () => {
    const stored = (value) => ({ value, defaultValue: 'other' });
    const { report, cwd } = await from(
      [
        ['/application/legacy', { version: '1.0.0' }],
        ['/site/www', { host: 'localhost', domain: 'http://localhost', active: true, createRepositoryPath: true }],
        ['/site/www/application/legacy', {}],
        ['/site/www/property/documentDir', stored('/de;/en')],
        ['/platform/property/appngData', stored('/srv/appng')],
      ],
      ...['--database', 'mariadb', '--packages', scratch({ [LEGACY.fileName]: LEGACY.content })],
    );
    expect(messagesOf(report, 'breaking')).toEqual([
      expect.stringMatching(/legacy: the application does not load: .*ClassNotFoundException: net.sf.ehcache/),
    ]);
    expect(readFileSync(join(cwd, 'reports/server-new.log'), 'utf8')).toContain('ClassNotFoundException');
    expect(report.account.unchecked.map(({ reason }) => reason)).toEqual([
      expect.stringMatching(/installation: \/platform\/property\/appngData$/),
    ]);
  });

  const rehearsing = (release, sql) => {
    async function onFilled({ started: server }) {
      const settings = readFileSync(join(server.home, 'webapps/ROOT/WEB-INF/conf/appNG.properties'), 'utf8');
      const [, port] = /jdbc:mysql:\/\/127.0.0.1:(\d+)/.exec(settings);
      execFileSync('mariadb', ['--no-defaults', '-h127.0.0.1', `-P${port}`, '-uappng', 'appng', '-e', sql], {
        env: { ...process.env, MYSQL_PWD: server.databasePassword },
      });
    }
    const resources = new Map([
      ['/group/Editors', { description: 'They edit' }],
      ['/platform/property/our.motto', { value: 'ours', defaultValue: 'none' }],
    ]);
    const from = scratch();
    saveSnapshot(from, { origin: { release }, resources, unread: [] });
    return rehearse(parseTarget(`jvm:${release}`), parseTarget('jvm:1.22.1'), {
      from,
      database: 'mariadb',
      progress: SILENT,
      reports: scratch(),
      onFilled,
    }).then(worded);
  };

  test('tells of a value that is removed from the database between the boots', async () => {
    const result = await rehearsing(
      '1.22.1',
      "delete from property where name = 'platform.our.motto'; update authgroup set description = null where name = 'Editors'",
    );
    expect(messagesOf(result, 'breaking')).toEqual([
      '/platform/property/our.motto: lost; its value was "ours"',
      '/group/Editors: changed: description is gone, and was "They edit"',
    ]);
  });

  test('whose migration fails has that for its result, with the cause', async () => {
    const result = await rehearsing('1.20.0', 'alter table subject add column locked integer');
    expect(result).toMatchObject({
      passed: false,
      upgrade: { cameUp: true, cause: expect.stringContaining("Duplicate column name 'locked'") },
    });
  });
});
