import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { unzip } from '../../dist/src/base/files/zip.js';
import { SILENT } from '../../dist/src/base/progress.js';
import { artifact } from '../../dist/src/connect/maven/artifact.js';
import { mavenSettings } from '../../dist/src/connect/maven/remotes.js';
import { MavenRepository } from '../../dist/src/connect/maven/repository.js';
import { JDK8_LIBRARIES } from '../../dist/src/connect/server/tomcat/layout.js';
import { buildPackage } from '../../dist/src/drive/scenario/package.js';
import { connect, diff, startAppng } from '../../dist/src/index.js';
import { expectRefusal, filesIn, proxy, run, scratch, serve } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

/** The vendor's client of 1.24.5, with Spring and JAXB from a WAR. */
async function vendorClient() {
  const maven = new MavenRepository(mavenSettings(), SILENT);
  const { fileName, content } = buildPackage({ name: 'shop' });
  const folder = scratch({ [fileName]: content });
  const libraries =
    /^WEB-INF\/lib\/((spring-(core|beans|web|context)|slf4j-api|jcl-over|commons-(logging|lang3|io))-.*)$/;
  await unzip(
    await maven.get(artifact('org.appng:appng-application:1.22.1:war')),
    folder,
    (name) => libraries.exec(name)?.[1],
  );
  const jars = await Promise.all(
    [artifact('org.appng:appng-appngizer-jaxb:1.24.5'), ...JDK8_LIBRARIES].map((each) => maven.get(each)),
  );
  const classPath = [...jars, join(folder, '*')].join(delimiter);
  return async (url, secret, repositoryDir) => {
    const args = [
      '-cp',
      classPath,
      join(import.meta.dirname, 'Vendor.java'),
      new URL(url).origin,
      secret,
      repositoryDir,
      join(folder, fileName),
    ];
    return (await promisify(execFile)('java', args)).stdout;
  };
}

describeWith(['Java'], "a user's client", () => {
  test("the vendor's works through the proxy, against the stub with appNG gone, and its traffic against another server", async () => {
    const client = await vendorClient();
    const appng = await startAppng('jvm:1.22.1');
    const withSecret = { env: { APPNG_SHARED_SECRET: appng.secret } };
    try {
      const recorder = await proxy([appng.url], { env: { APPNG_SHARED_SECRET: '' } });
      const live = await client(recorder.url, appng.secret, appng.repositoryDir);
      expect(live).toBe(
        'release 1.22.1\ncreated ORIGIN/appNGizer/group/Editors\nread first\nread second\nuploaded 1.0.0\ngroups 1\n',
      );
      const { code, cwd, stdout } = await recorder.stop();
      const recording = join(cwd, 'out');
      expect(code, stdout).toBe(0);
      expect(Object.values(filesIn(cwd)).join()).not.toContain(appng.secret);

      const { api, close } = await connect(appng);
      expectRefusal(await run(['diff', recording, appng.url, '--write'], withSecret), 2, /needs --disposable/);
      expect((await api.repositories.list()).data).toMatchObject([{ name: 'Local' }]);
      await Promise.all([close(), appng.stop()]);

      const stub = await serve([recording], { env: { APPNG_SHARED_SECRET: 'another secret' } });
      expect(await client(stub.url, 'another secret', appng.repositoryDir)).toBe(live);
      expect(await diff(recording, 'jvm:1.22.1')).toMatchObject({ passed: true, changes: [], compared: 9 });
    } finally {
      await appng.stop();
    }
  });
});
