import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mavenSettings } from '../../src/server/maven/remotes.js';
import { expectSuccess, run, scratch } from '../support/cli.js';
import { describeWith, fromMaven } from '../support/engines.js';
import { listen } from '../support/listen.js';

describeWith(['Java'], "a maintainer's snapshot build", () => {
  test('comes from a repository that holds only appNG, and the report names it', async () => {
    const war = readFileSync(await fromMaven('org.appng:appng-application:1.22.1:war'));
    const folder = '/org/appng/appng-application/1.22.2-SNAPSHOT';
    const file = `${folder}/appng-application-1.22.2-20260102.030405-8.war`;
    const latest = '<snapshot><timestamp>20260102.030405</timestamp><buildNumber>8</buildNumber></snapshot>';
    const files = {
      [`${folder}/maven-metadata.xml`]: `<metadata><versioning>${latest}</versioning></metadata>`,
      [file]: war,
      [`${file}.sha1`]: createHash('sha1').update(war).digest('hex'),
    };
    const { origin } = await listen(({ url }, answer) => answer.writeHead(files[url] ? 200 : 404).end(files[url]));
    const env = { APPNG_MAVEN_LOCAL: mavenSettings().cache, APPNG_CONTRACT_CACHE: scratch() };
    const result = await run(['verify', 'jvm:1.22.2-SNAPSHOT', '--maven-repo', origin, '--grep', '^home/'], { env });
    expectSuccess(result);
    expect(result.stdout).toContain('build 1.22.2-20260102.030405-8');
  });
});
