import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../dist/src/base/package-info.js';
import { FIXTURES } from '../../dist/src/drive/scenario/drafts.js';
import { diff, verify } from '../../dist/src/index.js';
import { findingIds, ofVersion1, readJson, scratch } from '../support/cli.js';

const FIRST_RELEASE = 'd12c861';
const surface = readJson(ofVersion1('surface.json'));
const hasHistory = spawnSync('git', ['cat-file', '-e', FIRST_RELEASE], { cwd: PACKAGE_ROOT }).status === 0;
const idsOf = (items) => items.map(({ id }) => id).sort();

// A shallow clone lacks them. The small files in test/compatibility are always there.
describe.skipIf(!hasHistory)('the ten recordings of the first release, with the fixtures changed', () => {
  const folder = scratch();
  const recording = (release) => join(folder, 'cassettes', release);
  beforeAll(() => {
    execFileSync('sh', ['-c', `git archive ${FIRST_RELEASE} cassettes | tar -x -C "$0"`, folder], {
      cwd: PACKAGE_ROOT,
    });
    FIXTURES.site.description = 'Another site';
    FIXTURES.group.description = 'Another group';
  });

  test.each(Object.entries(surface.findings))('%s gives the same findings', async (release, ids) => {
    const result = await verify(recording(release));
    expect([result.passed, findingIds(result).join(' ')]).toEqual([true, ids]);
  });

  test('1.24.6 and 1.25.0 give the same changes', async () => {
    const { changes } = await diff(recording('1.24.6'), recording('1.25.0'));
    expect(idsOf(changes).join(' ')).toBe(surface.changes['1.24.6 1.25.0']);
  });
});

test.each(Object.entries(surface.findings))(
  "today's recording of %s keeps the ids of its findings",
  async (release, ids) => {
    expect(findingIds(await verify(release))).toEqual(expect.arrayContaining(ids.split(' ')));
  },
);
