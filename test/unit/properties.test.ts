import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ownJvmOptions, ownProperties } from '../../src/server/own-settings.js';
import { parseProperties, toPropertiesFile } from '../../src/server/properties.js';
import { scratch } from '../support/cli.js';

test.each([
  ['a=1\r\nb : 2\rc 3\n', { a: '1', b: '2', c: '3' }],
  ['# a=1 \\\nb=2\n  ! c=3', { b: '2' }],
  ['a = one, \\\n    two', { a: 'one, two' }],
  ['a = ends with \\\\\nb = 2', { a: 'ends with \\', b: '2' }],
  ['a\\ b\\=c = \\u00e4\\t', { 'a b=c': 'ä\t' }],
  ['a\na==x\nb', { a: '=x', b: '' }],
])('the properties %j are read as Java reads them', (text, entries) => {
  expect(Object.fromEntries(parseProperties(text))).toEqual(entries);
  expect(Object.fromEntries(parseProperties(toPropertiesFile(entries)))).toEqual(entries);
});

test("one's own properties lose all that leads to a real installation", () => {
  const kept = ['platform.mailHost', 'platform.imageCacheFolder', 'hibernate.dialect'];
  const left = ['platform.sharedSecret', 'platform.messagingEnabled', 'hibernate.connection.url', 'database.port'];
  const lines = [...kept, ...left].map((key) => `${key} = x`);
  const folder = scratch({ own: [...lines, 'platform.repositoryPath = /srv/sites'].join('\n') });
  const notes = [];
  const options = { properties: join(folder, 'own'), progress: { note: (text) => notes.push(text) } };
  expect(Object.keys(ownProperties(options, { kind: 'hsql', port: 1, password: '' }, '1.22.1').kept)).toEqual(kept);
  expect(notes).toEqual([expect.stringContaining([...left, 'platform.repositoryPath'].join(', '))]);
});

test('a JVM option that Java would take for its main class is refused', () => {
  expect(() => ownJvmOptions({ jvmOption: ['Xmx2g'] })).toThrow('no option of Java');
});
