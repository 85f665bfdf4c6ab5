import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const NS = 'xmlns="http://www.appng.org/schema/appngizer"';

/** A server on loopback for one test, for faults that appNG cannot produce. */
export async function listen(handle) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    requests.push({ method: request.method, url: request.url, headers: request.headers, body });
    handle(request, response, body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

/** Lets a client log in, and leaves all else to `handle`. */
export function afterLogin(handle, release = '1.22.1') {
  return (request, response, body) => {
    if (request.url !== '/appNGizer/') return handle(request, response, body);
    response.writeHead(200, {
      'content-type': 'application/xml',
      'set-cookie': 'JSESSIONID=canary-session-1234; Path=/',
    });
    response.end(`<home ${NS} version="${release}"/>`);
  };
}
