import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { startDatabaseContainer } from '../../src/server/database/container.js';
import { Engine } from '../../src/server/engine/engine.js';
import { Reaper } from '../../src/server/reaper/reaper.js';
import { SILENT } from '../../src/util/progress.js';
import { expectSuccess, findingIds, run, until } from '../support/cli.js';
import { BASE_IMAGE, databaseImage, describeWith, up } from '../support/engines.js';
import { describeVendorImage } from './vendor-image.js';

const docker = (...args) => execFileSync('docker', args, { encoding: 'utf8' }).trim();
const OURS = ['-q', '--filter', 'label=appng-contract.run'];
const containers = () => docker('ps', '-a', ...OURS);

describeWith(['Docker', 'Java 8'], 'in a container', () => {
  test('1.22.1 has the findings of its recording', async () => {
    const some = ['--grep', '^(package|login|xml)/|500-while|a-sites-folder'];
    const live = await run(['verify', 'docker:1.22.1', ...BASE_IMAGE, ...some]);
    expectSuccess(live);
    expect(findingIds(live.report)).toEqual(
      findingIds((await run(['verify', '1.22.1', '--database', 'hsql', ...some])).report),
    );
  });

  // The image in the vendor's style has MariaDB in one.
  test('PostgreSQL runs in a second container, and Java 8 serves as --base-image', async () => {
    const images = ['--base-image', process.env.APPNG_TEST_JAVA_8, ...databaseImage('postgres')];
    const grep = ['--grep', 'gets a database of its own|^repository/'];
    const result = await run(['verify', 'docker:1.22.1', '--database', 'postgres', ...images, ...grep]);
    expectSuccess(result);
    expect(result.report.origin).toMatchObject({ database: 'postgres', java: '8' });
    expect([containers(), docker('network', 'ls', ...OURS)]).toEqual(['', '']);
  });

  test("a database's container is on the run's own network alone", async () => {
    const reaper = new Reaper();
    onTestFinished(() => reaper.close());
    await startDatabaseContainer('mariadb', databaseImage('mariadb')[1], await Engine.connect(reaper, SILENT));
    const [{ NetworkSettings }] = JSON.parse(docker('inspect', containers()));
    expect(Object.keys(NetworkSettings.Networks)).toEqual([expect.stringMatching(/^appng-contract-/)]);
  });

  test("ports are published on loopback, a kill leaves no container, and a user's image runs as it is", async () => {
    const server = await up(['docker:1.22.1', ...BASE_IMAGE]);
    expect(docker('port', containers())).toMatch(/^(\S+ -> 127\.0\.0\.1:\d+\n?){2}$/);
    const image = `appng-test/own:${process.pid}`;
    docker('commit', '--change', 'LABEL appng-contract.run=', containers(), image);
    server.child.kill('SIGKILL');
    await until(() => containers() === '');
    try {
      const result = await run(['verify', `image:${image}`, '--grep', 'group/'], {
        env: { APPNG_SHARED_SECRET: server.secret },
      });
      expectSuccess(result);
      expect(result.report.scenarios.find(({ title }) => title.includes('administrators')).outcome).toBe('passed');
    } finally {
      docker('rmi', image);
    }
  });
});

describeVendorImage();
