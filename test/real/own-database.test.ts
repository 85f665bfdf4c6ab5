import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startLocalDatabase } from '../../src/server/database/local.js';
import { Reaper } from '../../src/server/reaper/reaper.js';
import { expectRefusal, expectSuccess, run } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

describeWith(['Java', 'MariaDB', 'PostgreSQL'], "a user's own database", () => {
  const reaper = new Reaper();
  const servers = {};
  const SCHEMES = { mariadb: 'mariadb', postgres: 'postgresql' };

  function sql(kind, statement) {
    const { port, user, password } = servers[kind];
    const env = { ...process.env, MYSQL_PWD: password, PGPASSWORD: password };
    return kind === 'mariadb'
      ? execFileSync('mariadb', ['--no-defaults', '-Nh127.0.0.1', `-P${port}`, `-u${user}`, 'appng', '-e', statement], {
          env,
        })
      : execFileSync('psql', ['-XAt', '-h127.0.0.1', `-p${port}`, `-U${user}`, 'appng', '-c', statement], { env });
  }

  function runOn(kind, args, password = servers[kind].password) {
    const { port, user } = servers[kind];
    const env = { APPNG_DATABASE_USER: user, APPNG_DATABASE_PASSWORD: password };
    return run([...args, '--database', `jdbc:${SCHEMES[kind]}://127.0.0.1:${port}/appng`], { env });
  }

  beforeAll(async () => {
    for (const kind of Object.keys(SCHEMES)) servers[kind] = await startLocalDatabase(kind, reaper);
  });
  afterAll(() => reaper.close());

  test('is taken while it is empty, and refused by every command once appNG has filled it', async () => {
    expectSuccess(await runOn('mariadb', ['verify', 'jvm:1.22.1', '--grep', 'home/']));
    const content = () => sql('mariadb', 'checksum table property, subject; show tables').toString();
    const before = content();
    for (const args of [
      ['upgrade', 'jvm:1.20.0', 'jvm:1.22.1'],
      ['verify', 'jvm:1.22.1'],
      ['snapshot', 'jvm:1.22.1', '--out', 'out'],
    ])
      expectRefusal(await runOn('mariadb', args), 2, /is not empty: it holds \d\d tables/);
    expect(content()).toBe(before);
  });

  test('is refused for one table in any schema, and where it cannot be looked into', async () => {
    sql('postgres', 'create schema shop; create table shop.orders (id integer)');
    expectRefusal(await runOn('postgres', ['up', 'jvm:1.22.1']), 2, /holds 1 table, such as orders/);
    expectRefusal(
      await runOn('postgres', ['up', 'jvm:1.22.1'], 'wrong'),
      3,
      /whether the database is empty: .*password/,
    );
  });

  test('does not serve two servers', async () => {
    expectRefusal(await runOn('postgres', ['diff', 'jvm:1.21.0', 'jvm:1.22.1']), 2, /cannot serve two servers/);
  });
});
