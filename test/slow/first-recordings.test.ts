import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { diff, verify } from '../../src/index.js';
import { FIXTURES } from '../../src/scenarios/drafts.js';
import { findingIds, ofVersion1, readJson, scratch } from '../support/cli.js';

const surface = readJson(ofVersion1('surface.json'));
const idsOf = (items) => items.map(({ id }) => id).sort();

describe('the ten recordings of the first release, with the fixtures changed', () => {
  const folder = scratch();
  const recording = (release) => join(folder, 'cassettes', release);
  beforeAll(() => {
    const input = brotliDecompressSync(readFileSync(ofVersion1('shipped-recordings.tar.br')));
    execFileSync('tar', ['-x', '-f', '-'], { cwd: folder, input });
    FIXTURES.site.description = 'Another site';
    FIXTURES.group.description = 'Another group';
  });

  test.each(Object.entries(surface.findings))('%s gives the same findings', async (release, ids) => {
    const result = await verify(recording(release));
    expect([result.passed, findingIds(result).join(' ')]).toEqual([true, ids]);
  });

  test('1.24.6 and 1.25.0 give the same changes', async () => {
    const { changes } = await diff(recording('1.24.6'), recording('1.25.0'));
    expect(idsOf(changes).join(' ').replace(/\.\w+/g, '')).toBe(surface.changes['1.24.6 1.25.0']);
  });
});

test.each(Object.entries(surface.findings))(
  "today's recording of %s keeps the ids of its findings",
  async (release, ids) => {
    expect(findingIds(await verify(release))).toEqual(expect.arrayContaining(ids.split(' ')));
  },
);
