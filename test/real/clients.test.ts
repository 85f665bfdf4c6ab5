import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { diff } from '../../src/index.js';
import { buildPackage } from '../../src/scenarios/package.js';
import { JDK8_LIBRARIES } from '../../src/server/tomcat/layout.js';
import { unzip } from '../../src/util/files/zip.js';
import { expectRefusal, expectSuccess, filesIn, proxy, run, scratch, serve } from '../support/cli.js';
import { describeWith, fromMaven, up } from '../support/engines.js';
import { expectGolden } from '../support/golden.js';

const printed = async (...args) => (await promisify(execFile)(...args)).stdout;

/** The vendor's client of 1.24.5, with Spring and JAXB from a WAR. */
async function javaClient() {
  const { fileName, content } = buildPackage({ name: 'shop' });
  const folder = scratch({ [fileName]: content });
  const libraries =
    /^WEB-INF\/lib\/((spring-(core|beans|web|context)|slf4j-api|jcl-over|commons-(logging|lang3|io))-.*)$/;
  await unzip(await fromMaven('org.appng:appng-application:1.22.1:war'), folder, (name) => libraries.exec(name)?.[1]);
  const coordinates = JDK8_LIBRARIES.map(({ groupId, artifactId, version }) => `${groupId}:${artifactId}:${version}`);
  const jars = await Promise.all(['org.appng:appng-appngizer-jaxb:1.24.5', ...coordinates].map(fromMaven));
  const program = [
    '-cp',
    [...jars, join(folder, '*')].join(delimiter),
    join(import.meta.dirname, 'clients/Vendor.java'),
  ];
  return (url, secret, repositoryDir) =>
    printed('java', [...program, new URL(url).origin, secret, repositoryDir, join(folder, fileName)]);
}

async function pythonClient() {
  const { fileName, content } = buildPackage({ name: 'catalogue' });
  return (url, secret, repositoryDir) => {
    writeFileSync(join(repositoryDir, fileName), content);
    return printed(process.env.APPNG_TEST_PYTHON, [
      join(import.meta.dirname, 'clients/job.py'),
      url,
      secret,
      repositoryDir,
    ]);
  };
}

const JOBS = {
  Java: [
    javaClient,
    'release 1.22.1\ncreated ORIGIN/appNGizer/group/Editors\nread first\nread second\nuploaded 1.0.0\ngroups 1\n',
  ],
  Python: [
    pythonClient,
    'site exists False\ninstalled 1.0.0\npassword differs False\ndescription Our shop\nsubject exists True\nsite exists False\n',
  ],
};

describeWith(['Java', 'Python 2'], "the vendor's clients", () => {
  const recordings = {};
  let server;
  beforeAll(async () => {
    server = await up(['jvm:1.22.1']);
  });
  afterAll(() => server?.stop());

  test.each(Object.entries(JOBS))(
    'the one in %s has one outcome directly, through the proxy, on the stub and in a simulation',
    async (name, [open, outcome]) => {
      const client = await open();
      const folder = scratch();
      expect(await client(server.url, server.secret, folder)).toBe(outcome);

      const recorder = await proxy([server.url], { env: { APPNG_SHARED_SECRET: '' } }, 'my-recording');
      expect(await client(recorder.url, server.secret, folder)).toBe(outcome);
      const result = await recorder.stop();
      expectSuccess(result);
      expect(Object.values(filesIn(result.cwd)).join()).not.toMatch(new RegExp(`${server.secret}|Canary`));
      await expectGolden(`proxy-${name.toLowerCase()}`, result);
      recordings[name] = join(result.cwd, 'my-recording');

      const stub = await serve([recordings[name]], { env: { APPNG_SHARED_SECRET: 'another secret' } });
      expect(await client(stub.url, 'another secret', folder)).toBe(outcome);
      expect(stub.output.stderr).not.toContain('Miss');

      const simulation = await serve(['1.22.1', '--simulate', '--fail-on-miss', '--fail-on-invalid']);
      expect(await client(simulation.url, 'appng-contract', scratch())).toBe(outcome);
      expect((await simulation.stop()).code).toBe(0);
    },
  );

  test('their traffic is sent to a running server only if that is disposable', async () => {
    const env = { APPNG_SHARED_SECRET: server.secret };
    expectRefusal(await run(['diff', recordings.Java, server.url, '--write'], { env }), 2, /needs --disposable/);
  });

  test('offline, the Python client is told of the media type on 1.26.5, and of nothing else', async () => {
    const { changes } = await diff(recordings.Python, '1.26.5');
    expect(changes.filter(({ severity }) => severity === 'breaking').map(({ message }) => message)).toEqual([
      'answers with text/xml instead of application/xml',
    ]);
  });

  test('offline and live agree on what breaks on 1.14.4', async () => {
    const breaking = async (target) => {
      const { changes, account } = await diff(recordings.Python, target);
      expect(account.unchecked.filter(({ required }) => required)).toEqual([]);
      return changes
        .flatMap(({ severity, id, message }) => (severity === 'breaking' ? [`${id} ${message}`] : []))
        .sort();
    };
    const offline = await breaking('1.14.4');
    expect(offline).toContainEqual(expect.stringContaining('privileged of <application> is renamed to core'));
    expect(await breaking('jvm:1.14.4')).toEqual(offline);
  });
});
