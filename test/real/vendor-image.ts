import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { unzip } from '../../src/util/files/zip.js';
import { expectRefusal, expectSuccess, findingIds, run, scratch, suite } from '../support/cli.js';
import { databaseImage, describeWith, fromMaven } from '../support/engines.js';

const IMAGES = { stock: `appng-test/stock:${process.pid}`, vendor: `appng-test/vendor:${process.pid}` };
const ON_MARIADB = ['--database', 'mariadb', ...databaseImage('mariadb')];
/** These take long, and other tests run them. */
const ELSEWHERE = '^(serving|reload|status|repository-folder|platform-database|history)/';
const OUTSIDE = `database.type = mysql
hibernate.connection.url = jdbc:mysql://appng_dev_mariadb:3306/appng
hibernate.connection.driver_class = com.mysql.jdbc.Driver
hibernate.connection.username = appng
hibernate.connection.password = unreachable
`;

/** As appNG builds its own: a whole Tomcat 9 on Java 8, the WAR unpacked as ROOT, and no secret. */
async function buildImages() {
  const folder = scratch({ 'outside.properties': OUTSIDE });
  await unzip(
    await fromMaven('org.apache.tomcat:tomcat:9.0.117:zip'),
    join(folder, 'tomcat'),
    (name) => /^[^/]+\/((?!webapps\/.).+)/.exec(name)?.[1],
  );
  const root = join(folder, 'tomcat/webapps/ROOT');
  await unzip(await fromMaven('org.appng:appng-application:1.22.1:war'), root);
  const build = (tag, ...lines) => {
    writeFileSync(join(folder, 'Dockerfile'), lines.join('\n'));
    execFileSync('docker', ['build', '-q', '-t', tag, folder]);
  };
  build(
    IMAGES.stock,
    `FROM ${process.env.APPNG_TEST_JAVA_8}`,
    'ENV CATALINA_HOME=/usr/local/tomcat JRE_HOME=/opt/java',
    'COPY tomcat /usr/local/tomcat',
    'WORKDIR /usr/local/tomcat',
    'EXPOSE 8080',
    'CMD ["/bin/sh", "bin/catalina.sh", "run"]',
  );
  const settings = `${readFileSync(join(root, 'WEB-INF/conf/appNG.properties'), 'latin1')}\n${OUTSIDE}`;
  writeFileSync(join(folder, 'outside.properties'), settings);
  build(IMAGES.vendor, `FROM ${IMAGES.stock}`, 'COPY outside.properties webapps/ROOT/WEB-INF/conf/appNG.properties');
}

/** Called from docker.test.ts, whose search for leftovers must not meet these containers. */
export const describeVendorImage = () =>
  describeWith(['Java', 'MariaDB', 'Docker', 'Java 8'], "an image in the vendor's style", () => {
    const env = { APPNG_SHARED_SECRET: '' };
    beforeAll(buildImages);
    afterAll(() => execFileSync('docker', ['rmi', '-f', IMAGES.vendor, IMAGES.stock]));

    test('has on MariaDB no finding that jvm: lacks, which passes there', async () => {
      const [image, jvm] = await Promise.all([
        run(
          ['verify', `image:${IMAGES.vendor}`, ...ON_MARIADB, '--grep', '^(login|group|package|application-database)/'],
          { env },
        ),
        run(['verify', 'jvm:1.22.1', '--database', 'mariadb', '--exclude', ELSEWHERE, '--jobs', '1']),
      ]);
      for (const result of [jvm, image]) expectSuccess(result);
      expect(jvm.report).toMatchObject({ origin: { database: 'mariadb' }, leftovers: [], fixed: [] });
      expect(jvm.report.scenarios.filter(({ reason }) => reason)).toEqual([]);
      expect([image.report.origin.java, image.report.findings.length > 0]).toEqual(['8', true]);
      expect(findingIds(jvm.report)).toEqual(expect.arrayContaining(findingIds(image.report)));
    });

    test('with HSQL inside leaves out what would hang, and takes a variable and a file', async () => {
      const suites = suite(`
      scenario('hangs', { access: 'disposable' }, async ({ given }) => { await given.siteWithApplication({ properties: { a: 'b' } }); });
      scenario('hangs on the way out', { access: 'disposable' }, async (context) => {
        const { site, app } = await withProperty(context);
        await context.api.site(site.name).applications.deactivate(app.name);
      });
      scenario('hangs with the site', { access: 'disposable' }, async ({ api, given }) => {
        await api.sites.delete((await given.siteWithApplication()).site.name);
      });
      scenario('is tidied up', { access: 'disposable' }, async (context) => { await withProperty(context); });
      async function withProperty({ api, given, expect }) {
        const { site, app } = await given.siteWithApplication();
        const { properties } = api.site(site.name).application(app.name);
        expect(await properties.create({ name: 'a', value: 'b', defaultValue: 'b' })).toHaveStatus(201);
        return { site, app };
      }
      scenario('additions', { access: 'disposable' }, async ({ api, expect, server }) => {
        expect(await api.platform.environment()).toHaveStatus(200).toList({ name: 'OURS' });
        expect(await server.file('/ours.txt')).toHaveStatus(200);
      });`);
      const additions = [
        '--database',
        'hsql',
        '--image-env',
        'OURS=1',
        '--image-file',
        'ours.txt:/usr/local/tomcat/webapps/ROOT/ours.txt',
      ];
      const result = await run(['verify', `image:${IMAGES.stock}`, '--suites', suites, ...additions], {
        env,
        cwd: scratch({ 'ours.txt': 'ours' }),
      });
      expectSuccess(result);
      const skipped = { reason: expect.stringContaining("would hang the image's HSQL") };
      expect(result.report).toMatchObject({
        scenarios: [skipped, skipped, skipped, { outcome: 'passed' }, { requests: 2 }],
        leftovers: [],
      });
    });

    test('that cannot reach its database says so, from the log inside it', async () => {
      expectRefusal(
        await run(['verify', `image:${IMAGES.vendor}`], { env }),
        2,
        /names a database outside itself.\n.*--database/,
      );
      const failed = await run(['verify', `image:${IMAGES.vendor}`], { env: { APPNG_SHARED_SECRET: 'canary-4711' } });
      expectRefusal(failed, 3, /did not boot: .*com.mysql.jdbc.Driver.*\nThe server's log is in/);
    });

    test('that ends at once is refused with the end of its log', async () => {
      const failed = await run(['verify', `image:${IMAGES.stock}`, '--image-env', 'JRE_HOME=/none'], { env });
      expectRefusal(failed, 3, /JRE_HOME|\/none/);
    });
  });
