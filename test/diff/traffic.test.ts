import { expect, test } from 'vitest';
import { diff } from '../../src/index.js';
import { filesIn, ofVersion1, scratch } from '../support/cli.js';

test('offline, a client meets only the changes that its requests touch', async () => {
  const { changes, inferred, account } = await diff(ofVersion1('traffic'), '1.26.5');
  const breaking = changes.filter(({ severity }) => severity === 'breaking').map(({ message }) => message);
  expect([inferred, breaking]).toEqual([true, ['answers with text/xml instead of application/xml']]);
  expect(account.notes[0]).toContain('the model of 1.26.5');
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

test('what the model declines is not checked, and fails', async () => {
  const odd = Object.entries(filesIn(ofVersion1('traffic'))).map(([path, text]) => [
    path,
    text.replace('line: GET /', 'line: GET /%2F/'),
  ]);
  const { passed, changes, notComparable } = await diff(scratch(Object.fromEntries(odd)), '1.22.1');
  expect([passed, changes]).toEqual([false, []]);
  expect(notComparable).toMatchObject([{ steps: 1, reason: expect.stringContaining('the model does not cover') }]);
});
