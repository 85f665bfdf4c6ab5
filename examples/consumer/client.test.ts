import { loadRecording } from 'appng-contract/nock';
import 'appng-contract/vitest';
import { afterAll, afterEach, expect, test } from 'vitest';
import { Client } from './client.js';

const appng = loadRecording('1.26.5', { origin: 'https://localhost:8443', secret: 'made-up' });
const client = new Client(appng.url, 'made-up');

afterEach(() => {
  expect(appng.misses).toEqual([]);
  appng.reset();
});
afterAll(() => appng.unload());

test("it reads a site's host", async () => {
  expect(await client.hostOf('example')).toBe('example.localhost');
});

test('it knows a missing site from an error', async () => {
  expect(await client.hostOf('unknown')).toBeUndefined();
  await expect(new Client(appng.url, 'wrong').hostOf('example')).rejects.toThrow('403');
});

test.each(['1.14.1', '1.26.5'])('its XML suits appNG %s', (release) => {
  expect(client.siteXml('shop', 'shop.example.test')).toBeValidForAppng(release);
});
