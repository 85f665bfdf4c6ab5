import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { curlOf } from '../../src/results/findings/curl.js';
import { scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { afterLogin, listen } from '../support/listen.js';
import { request } from '../support/steps.js';

const SECRET = "it's $ecret";

async function received(sent) {
  const { origin, requests } = await listen(afterLogin((_, response) => response.end()));
  const line = curlOf({ requests: [sent], removals: [], strangers: new Set() });
  expect(line).not.toMatch(/\p{Cc}/u);
  await promisify(execFile)('sh', ['-c', line], {
    cwd: scratch(),
    env: { PATH: process.env.PATH, APPNG_URL: `${origin}/appNGizer/`, APPNG_SHARED_SECRET: SECRET },
  });
  return requests;
}

describeWith(['curl'], 'the curl line', () => {
  test.each([
    Buffer.from(`@a 'b' "c" $HOME \`id\` 100% \\n é`),
    Buffer.from(`-a 'b' $HOME 100%s \\n\n\u001f é`),
    Buffer.from('504b030400fffe80', 'hex'),
  ])('%#: sends the same bytes', async (body) => {
    expect(await received(request("PUT /group/a'b%20c", body, { authorization: 'Bearer {{secret}}' }))).toMatchObject([
      {
        method: 'PUT',
        url: "/appNGizer/group/a'b%20c",
        body,
        headers: { 'content-type': 'application/xml', authorization: `Bearer ${SECRET}` },
      },
    ]);
  });

  test.each(['{{session}}', 'JSESSIONID={{session-1}}'])('logs in first for the cookie %s', async (cookie) => {
    expect(await received(request('GET /group', '', { cookie }))).toMatchObject([
      { method: 'POST', body: Buffer.from(SECRET) },
      { url: '/appNGizer/group', headers: { cookie: 'JSESSIONID=canary-session-1234' } },
    ]);
  });
});
