import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tomcatArguments } from '../../src/server/java/arguments.js';
import { findJava } from '../../src/server/java/find.js';
import { expectSuccess, filesIn, findingIds, run, shipped } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { expectGolden } from '../support/golden.js';

describeWith(['Java'], 'a fresh run of jvm:1.22.1', () => {
  // The shipped recordings are made with --jobs 1.
  test('on two servers passes, runs 90 % of the controllers, and records the shipped bytes', async () => {
    const live = await run(['record', 'jvm:1.22.1', '--out', 'fresh', '--server-coverage', '--jobs', '2']);
    expectSuccess(live);
    const { serverCoverage, origin, leftovers, fixed } = live.report;
    expect({ leftovers, fixed }).toEqual({ leftovers: [], fixed: [] });
    expect(serverCoverage.hit / serverCoverage.total).toBeGreaterThanOrEqual(0.9);
    expect(findingIds(live.report)).toEqual(findingIds((await run(['verify', '1.22.1', '--database', 'hsql'])).report));

    // The shipped recording is of Java 17, and another JVM has other system properties.
    if (origin.java !== '17' && !process.env.CI) return;
    const onHsql = Object.entries(filesIn(shipped('1.22.1'))).filter(([path]) => !path.startsWith('on-'));
    const fresh = filesIn(join(live.cwd, 'fresh'));
    expect(Object.keys(fresh).sort()).toEqual(onHsql.map(([path]) => path).sort());
    for (const [path, text] of onHsql) expect(fresh[path], path).toBe(text);
    await expectGolden('record', live);
  });
});

describeWith(['Java'], "a server's JVM", () => {
  test('has as much room for compiled code as an untuned one', () => {
    const { command, version } = findJava();
    const extra = ['-XX:+PrintFlagsFinal', '-version'];
    const roomWith = (args) =>
      Number(/ ReservedCodeCacheSize +:?= (\d+)/.exec(execFileSync(command, args, { stdio: 'pipe' }).toString())[1]);
    const tuned = tomcatArguments({ home: '.', pathDelimiter: ':', java: version, extra });
    expect(roomWith(tuned)).toBeGreaterThanOrEqual(roomWith(extra));
  });
});
