import { execFile, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { findProgram } from '../../../src/server/machine.js';
import { proxy, scratch, serve, until } from '../../support/cli.js';
import { describeWith } from '../../support/engines.js';
import { listen, NS } from '../../support/listen.js';
import { sharedServer } from './server.js';

/** nginx with appNG below /cms. Returns that URL. */
async function nginxBefore(origin, directives) {
  const [folder, spare] = [scratch(), await listen(() => {})];
  // The port is the test's own on one address of loopback, and so free on another.
  const address = `127.0.0.2:${new URL(spare.origin).port}`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const location = `location /cms/ { proxy_pass ${origin}/; ${directives} }`;
  const http = `access_log off; ${temporary.join(' ')} server { listen ${address}; ${location} }`;
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid pid; error_log log; events {} http { ${http} }`,
  );
  const child = spawn(findProgram('nginx', ['/usr/sbin']), ['-p', folder, '-c', 'nginx.conf', '-e', 'log'], {
    stdio: 'ignore',
  });
  onTestFinished(() => child.kill());
  await until(() => fetch(`http://${address}/`).then(Boolean, () => false), 30);
  return `http://${address}/cms/appNGizer/`;
}

/** With a cookie jar, it renames a group and follows the redirect. */
async function client(url, secret) {
  const jar = join(scratch(), 'cookies');
  const curl = async (...args) =>
    (await promisify(execFile)('curl', ['-sf', '--noproxy', '*', '-b', jar, '-c', jar, ...args])).stdout;
  const xml = (name) => ['-H', 'content-type: application/xml', '-d', `<group ${NS} name="${name}"/>`];
  await curl('-H', 'content-type: text/plain', '-d', secret, url);
  await curl(...xml('First'), `${url}group`);
  const moved = await curl('-X', 'PUT', ...xml('Second'), '-w', '%{redirect_url}', `${url}group/First`);
  const [, self] = /self="([^"]*)"/.exec(await curl(moved));
  await curl('-X', 'DELETE', self);
  return [moved, self];
}

describeWith(['Java', 'nginx', 'curl'], 'the proxy before nginx with a path prefix', () => {
  let server;
  beforeAll(async () => {
    server = await sharedServer();
  });

  test.each([
    ['rewrites Location and the path of cookies', 'proxy_cookie_path / /cms;'],
    ['makes Location relative', 'absolute_redirect off; proxy_cookie_path / /cms/;'],
    ['rewrites nothing', 'proxy_redirect off;'],
  ])('that %s lets the client work, and so does its recording', async (_, directives) => {
    const recorder = await proxy([await nginxBefore(new URL(server.url).origin, directives)], {
      env: { APPNG_SHARED_SECRET: '' },
    });
    expect(await client(recorder.url, server.secret)).toEqual(Array(2).fill(`${recorder.url}group/Second`));
    const { cwd, code, stdout } = await recorder.stop();
    expect(code, stdout).toBe(0);
    const stub = await serve([join(cwd, 'out')], { env: { APPNG_SHARED_SECRET: '' } });
    expect(await client(stub.url, 'appng-contract')).toEqual(Array(2).fill(`${stub.url}group/Second`));
  });
});
