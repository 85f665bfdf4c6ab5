import { expect, test } from 'vitest';
import { diff } from '../../src/index.js';
import { filesIn, ofVersion1, scratch } from '../support/cli.js';

test('offline, a client meets only the changes that its requests touch', async () => {
  const { changes, inferred, account } = await diff(ofVersion1('traffic'), '1.26.5');
  const breaking = changes.filter(({ severity }) => severity === 'breaking').map(({ message }) => message);
  expect([inferred, breaking]).toEqual([true, ['answers with text/xml instead of application/xml']]);
  expect(account.notes[0]).toContain('inferred from the recordings of 1.22.1 and 1.26.5');
});

test('one that prefers application/xml, as the Maven plugin does, keeps that type', async () => {
  const preferring = Object.entries(filesIn(ofVersion1('traffic'))).map(([path, text]) => [
    path,
    text.replaceAll(/accept: .*/g, 'accept: application/xml, text/xml, application/*+xml'),
  ]);
  expect(await diff(scratch(Object.fromEntries(preferring)), '1.26.5')).toMatchObject({ passed: true, compared: 10 });
});

test('against its own release it meets none', async () => {
  expect(await diff(ofVersion1('traffic'), '1.22.1')).toMatchObject({ passed: true, changes: [], compared: 10 });
});
