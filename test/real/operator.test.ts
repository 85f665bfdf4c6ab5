import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startThrowAway } from '../../src/server/throw-away.js';
import { fill } from '../../src/snapshots/fill.js';
import { Folders } from '../../src/snapshots/fill-packages.js';
import { Writer } from '../../src/snapshots/writer.js';
import { targetOn } from '../../src/targets/of-war.js';
import { SILENT } from '../../src/util/progress.js';
import { expectSuccess, proxy, run, scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { LEGACY } from '../support/legacy-package.js';

const DATABASE = '/site/www/application/orders/database';

describeWith(['Java', 'MariaDB'], 'a server on MariaDB with an application that does not load', () => {
  const cwd = scratch();
  let target;
  let url;
  let env;
  beforeAll(async () => {
    const options = { progress: SILENT, reports: scratch(), database: 'mariadb' };
    target = await targetOn(
      await startThrowAway({ kind: 'jvm', source: { release: '1.22.1' } }, options),
      'own',
      options,
    );
    const writer = new Writer(target.stage({ id: 'own' }), target.standard);
    await writer.api.platform.database.initialize({ managed: true });
    const resources = [
      ['/site/www', { host: 'www.invalid', domain: 'http://www.invalid', active: true, createRepositoryPath: true }],
      ['/site/www/property/mail.from', { value: 'shop', defaultValue: '' }],
      ...['legacy', 'orders'].flatMap((name) => [
        [`/application/${name}`, { version: '1.0.0', fileBased: true }],
        [`/site/www/application/${name}`, {}],
      ]),
      [DATABASE, {}],
    ];
    await fill(writer, new Map(resources), { folders: new Folders(), packages: [LEGACY], database: 'mysql' });
    await writer.api.platform.reload();
    await writer.stage.awaitRestart();
    [url, env] = [target.started.url, { APPNG_SHARED_SECRET: target.started.secret }];
    expectSuccess(await run(['snapshot', url, '--out', 'before', '--dotted', 'mail.from'], { cwd, env }));
  });
  afterAll(() => target?.close());

  test('fails verify for it, and for a site whose start page fails, until a baseline accepts them', async () => {
    const { report, stdout } = await run(['verify', url], { env });
    expect(report.running.map(({ resource, works }) => [resource, works]).sort()).toEqual([
      ['/site/www', true],
      ['/site/www/application/legacy', false],
      ['/site/www/application/orders', true],
    ]);
    expect(stdout).toContain('/site/www/application/legacy: the application has not loaded');
    expect(report.reasons).toEqual(['1 new finding']);

    const page = join(target.started.home, 'webapps/ROOT/repository/www/www/de/index.jsp');
    mkdirSync(dirname(page), { recursive: true });
    writeFileSync(page, '<% response.setStatus(500); %>We are sorry');
    const call = ['verify', url, '--baseline', join(cwd, 'baseline.json')];
    expect((await run(['verify', url], { env })).stdout).toContain('/site/www: the site answers 500');
    expectSuccess(await run([...call, '--update-baseline'], { env }));
    expectSuccess(await run(call, { env }));
  });

  test('has its property with a dot in the snapshot, and is asked for it again', async () => {
    expect(readFileSync(join(cwd, 'before/snapshot.yaml'), 'utf8')).toContain('/site/www/property/mail.from:');
    const { code, report } = await run(['diff', './before', url], { cwd, env });
    expect([code, report.account.checked]).toEqual([0, report.account.planned]);
  });

  test("has its client's traffic sent to the same kind of database", async () => {
    const recording = await proxy([url], { cwd, env });
    const login = await fetch(recording.url, { method: 'POST', body: env.APPNG_SHARED_SECRET });
    const cookie = login.headers.get('set-cookie').split(';')[0];
    expect((await fetch(recording.url.replace(/\/$/, '') + DATABASE, { headers: { cookie } })).status).toBe(200);
    await recording.stop();
    const { report, stderr } = await run(['diff', './out', 'jvm:1.22.1', '--snapshot', 'before'], { cwd });
    expect(report?.new.origin.database, stderr).toBe('mariadb');
    expect(report.changes.filter(({ kind }) => kind === 'status')).toEqual([]);
  });
});
