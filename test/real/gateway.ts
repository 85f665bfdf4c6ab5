import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratch } from '../support/cli.js';

export const HOST = 'cms.example.test';

async function open(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return server.address().port;
}

function pass(incoming, response, port, path, headers = incoming.headers) {
  const answered = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
  incoming.pipe(request({ host: '127.0.0.1', port, path, headers, method: incoming.method, agent: false }, answered));
}

function certificate() {
  const cwd = scratch();
  const issue = (name, ...more) =>
    execFileSync(
      'openssl',
      [
        'req',
        '-x509',
        '-newkey',
        'rsa:2048',
        '-nodes',
        '-subj',
        `/CN=${name}`,
        '-keyout',
        `${name}.key`,
        '-out',
        `${name}.pem`,
        ...more,
      ],
      { cwd, stdio: 'ignore' },
    );
  issue('ca');
  issue('server', '-CA', 'ca.pem', '-CAkey', 'ca.key', '-addext', `subjectAltName=DNS:${HOST},IP:127.0.0.1`);
  return {
    ca: join(cwd, 'ca.pem'),
    key: readFileSync(join(cwd, 'server.key')),
    cert: readFileSync(join(cwd, 'server.pem')),
  };
}

/** A reverse proxy that rewrites no answer, and that by default tells appNG nothing of itself. */
export async function gatewayTo(url, { tls, prefix = '', user, keepsHost }) {
  const { port, host } = new URL(url);
  function handle(incoming, response) {
    if (user && incoming.headers.authorization !== `Basic ${btoa(user)}`) return response.writeHead(401).end();
    if (!incoming.url.startsWith(`${prefix}/`)) return response.writeHead(404).end();
    pass(incoming, response, port, incoming.url.slice(prefix.length), {
      ...incoming.headers,
      ...(keepsHost ? {} : { host }),
    });
  }
  const { ca, ...keys } = tls ? certificate() : {};
  return { ca, port: await open(tls ? createTlsServer(keys, handle) : createServer(handle)) };
}

/** A forward proxy with a password, which knows HOST as loopback and no other name. */
export async function forwardProxy() {
  const portOf = ({ headers }, address) =>
    headers['proxy-authorization'] === `Basic ${btoa('me:canary-proxy')}` &&
    address.hostname === HOST &&
    Number(address.port);
  const server = createServer((incoming, response) => {
    const address = new URL(incoming.url);
    const port = portOf(incoming, address);
    if (port) pass(incoming, response, port, incoming.url.slice(address.origin.length));
    else response.writeHead(407).end();
  }).on('connect', (incoming, client) => {
    const port = portOf(incoming, new URL(`http://${incoming.url}`));
    if (!port) return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    const peer = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const socket of [client, peer]) socket.on('error', () => {});
    client.pipe(peer).pipe(client);
  });
  return `http://me:canary-proxy@127.0.0.1:${await open(server)}`;
}
