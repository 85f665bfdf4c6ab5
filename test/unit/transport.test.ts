import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { parseServerUrl } from '../../src/util/http/address.js';
import { LiveTransport } from '../../src/util/http/live-transport.js';
import { listen } from '../support/listen.js';
import { request } from '../support/steps.js';

async function ask(handle, limits = { seconds: 60, bytes: 10_000 }) {
  const { origin, requests } = await listen(handle);
  const transport = new LiveTransport(new URL(`${origin}/appNGizer`), limits);
  const outcome = await transport.send(request('PUT /group/a', 'body')).catch((error) => error);
  await transport.close();
  expect(requests).toHaveLength(1);
  return outcome;
}

test.each([
  ['stalls', () => {}, 'more than 1 s', { seconds: 1, bytes: 10_000 }],
  ['resets', (_, response) => response.write('a', () => response.destroy()), 'other side closed'],
  ['sends too much', (_, response) => response.write(Buffer.alloc(20_000)), 'larger than 10000 bytes'],
  [
    'sends a bomb',
    (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(1e6))),
    'unpacks to more',
  ],
])('a server that %s is a target error, and the write is not repeated', async (_, handle, reason, limits) => {
  expect(await ask(handle, limits)).toMatchObject({ exitCode: 3, message: expect.stringContaining(reason) });
});

test('a connection is kept again after the server has closed one', async () => {
  const ports = [];
  const { origin } = await listen(({ socket }, response) => {
    ports.push(socket.remotePort);
    response.writeHead(200, ports.length === 1 ? { connection: 'close' } : {}).end('a');
  });
  const transport = new LiveTransport(new URL(`${origin}/appNGizer`));
  for (let sent = 0; sent < 30; sent++) await transport.send(request('GET /group'));
  await transport.close();
  expect(new Set(ports).size).toBeLessThanOrEqual(3);
});

test('a redirect is kept, not followed', async () => {
  expect(await ask((_, response) => response.writeHead(303, { location: '/other' }).end())).toMatchObject({
    status: 303,
    headers: { location: '/other' },
  });
});

test.each([
  ['http://host', 'http://host/appNGizer'],
  ['https://host:8443/appNGizer/', 'https://host:8443/appNGizer'],
  ['https://user:pass@host/prefix/appngizer', 'https://host/prefix/appNGizer'],
])('%s is read as %s', (typed, base) => {
  expect(parseServerUrl(typed).base.href).toBe(base);
});
