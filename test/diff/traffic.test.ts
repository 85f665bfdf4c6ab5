import { expect, test } from 'vitest';
import { diff } from '../../dist/src/index.js';
import { ofVersion1 } from '../support/cli.js';

test('offline, a client meets only the changes that its requests touch', async () => {
  const { changes, inferred, account } = await diff(ofVersion1('traffic'), '1.26.5');
  const breaking = changes.filter(({ severity }) => severity === 'breaking').map(({ message }) => message);
  expect([inferred, breaking]).toEqual([true, ['answers with text/xml instead of application/xml']]);
  expect(account.notes[0]).toContain('inferred from the recordings of 1.22.1 and 1.26.5');
});

test('against its own release it meets none', async () => {
  expect(await diff(ofVersion1('traffic'), '1.22.1')).toMatchObject({ passed: true, changes: [], compared: 10 });
});
