import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readUserFile } from '../src/util/files/read.js';
import { plainGet } from '../src/util/http/exchange.js';
import { LiveTransport } from '../src/util/http/live-transport.js';
import { parseXml } from '../src/util/xml/tree.js';
import { scratch, serve } from './support/cli.js';
import { listen } from './support/listen.js';

const LONG = { 'x-long': 'x'.repeat(20_000) };

test('an answer with too many headers names the limit', async () => {
  const { origin } = await listen((_, response) => response.writeHead(200, LONG).end());
  await expect(new LiveTransport(new URL(origin)).send(plainGet('/'))).rejects.toMatchObject({
    message: expect.stringContaining('its headers are larger than the limit of 16 KiB'),
    remedy: 'Check the server, and any gateway before it.',
  });
});

test('so does a request to the stub', async () => {
  const answer = await fetch((await serve(['1.26.5', '--simulate'])).url, { headers: LONG });
  expect([answer.status, await answer.text()]).toEqual([431, expect.stringContaining('16 KiB')]);
});

test('a file that is too large names the limit', () => {
  const file = join(scratch({ large: '' }), 'large');
  truncateSync(file, 257 * 1024 ** 2);
  expect(() => readUserFile(file, 'cassette')).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('larger than 256 MiB'),
      remedy: expect.stringContaining('limit'),
    }),
  );
});

test.each([
  ['256 levels', () => '<a>'.repeat(300) + '</a>'.repeat(300)],
  ['10 MB', () => `<a>${'x'.repeat(11_000_000)}</a>`],
  ['10 MB', () => `<a b="${'x'.repeat(11_000_000)}"/>`],
  ['50,000 characters', () => `<${'a'.repeat(60_000)}/>`],
])('XML beyond the limit of %s names it', (limit, xml) => {
  expect(() => parseXml(Buffer.from(xml()))).toThrow(`the limit of ${limit}`);
});
