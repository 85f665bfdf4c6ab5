import { Client } from 'undici';
import { listen } from '../support/listen.js';

const FRAMING = /^(connection|keep-alive|content-length|transfer-encoding)$/;
const unframed = (headers) => Object.fromEntries(Object.entries(headers).filter(([name]) => !FRAMING.test(name)));

/** Stands before a real appNG. `proxy.handle(request, forward)` decides what happens; Host is kept, so links lead back. */
export async function proxyTo(url) {
  const client = new Client(new URL(url).origin);
  const forward = async ({ method, path, headers, body }) => {
    const answer = await client.request({ method, path: `/appNGizer${path}`, headers, body });
    return {
      status: answer.statusCode,
      headers: unframed(answer.headers),
      body: Buffer.from(await answer.body.arrayBuffer()),
    };
  };
  const proxy = { handle: undefined };
  const { origin } = await listen(async ({ method, url: path, headers }, response, body) => {
    const request = {
      method,
      base: `${origin}/appNGizer`,
      path: path.slice('/appNGizer'.length),
      headers: unframed(headers),
      body,
    };
    const answer = await (proxy.handle ?? forward)(request, forward);
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  return Object.assign(proxy, { url: `${origin}/appNGizer/` });
}
