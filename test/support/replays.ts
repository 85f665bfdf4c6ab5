import { expect, test } from 'vitest';
import { Contract } from '../../src/contract/contract.js';
import { KNOWN_DEFECTS } from '../../src/contract/defects/all.js';
import { shippedReleases } from '../../src/targets/spec.js';
import { expectSuccess, run } from './cli.js';

export const RELEASES = shippedReleases();
/** The oldest, the newest published and the newest. The others are among the slow tests. */
export const QUICK_RELEASES = ['1.14.1', '1.22.1', '1.26.5'];

const databasesOf = (release) => [
  ...(release === '1.23.0' ? [] : ['mariadb']),
  ...(new Contract(release).is('>=1.21.0') ? ['postgres'] : []),
];

export function testReplays(releases) {
  test.each(releases)(
    '%s passes without Java, covers its contract and shows exactly its known defects',
    async (release) => {
      const result = await run(['verify', release, '--min-coverage', '98'], { env: { PATH: '', JAVA_HOME: '' } });
      expectSuccess(result);
      const { coverage, scenarios, leftovers, unusedCassettes } = result.report;
      expect(coverage.operations.hit).toBe(coverage.operations.total);
      expect({ leftovers, unusedCassettes, unrecorded: scenarios.filter(({ reason }) => reason) }).toEqual({
        leftovers: [],
        unusedCassettes: [],
        unrecorded: [],
      });
      const findings = [...result.report.findings];
      for (const database of databasesOf(release)) {
        const take = await run(['verify', release, '--database', database]);
        expect(take.report).toMatchObject({ passed: true, fixed: [] });
        findings.push(...take.report.findings);
      }
      const places = findings.flatMap(({ knownAs, occurrences }) =>
        occurrences.map(({ scenario }) => `${knownAs} ${scenario}`),
      );
      const onRecorded = (databases) =>
        databases?.some((each) => ['hsql', ...databasesOf(release)].includes(each)) ?? true;
      const known = KNOWN_DEFECTS.filter(
        ({ releases, databases, shownBy }) => shownBy && onRecorded(databases) && new Contract(release).is(releases),
      );
      expect(known.filter(({ id, shownBy }) => !places.includes(`${id} ${shownBy}`)).map(({ id }) => id)).toEqual([]);
    },
  );
}
