import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeXml } from '../../src/util/xml/tree.js';
import { textsWithSecret } from '../support/canaries.js';
import { filesIn, proxy, run, scratch, serve } from '../support/cli.js';
import { NS } from '../support/listen.js';

const env = { APPNG_SHARED_SECRET: 'cAnary9-shared' };
const property = (name, value) => `<property ${NS} name="${name}"><value>${escapeXml(value)}</value></property>`;

/** Each text is stored, read, listed and sent where it is refused. */
async function client(url, seed) {
  const send = async (method, path, body) => {
    const headers = { authorization: `Bearer ${env.APPNG_SHARED_SECRET}`, 'content-type': 'application/xml' };
    return (await fetch(url + path, { method, headers, body })).text();
  };
  for (const [number, text] of fc.sample(textsWithSecret, { seed, numRuns: 25 }).entries()) {
    await send('POST', 'platform/property', property(`config${seed}x${number}`, text));
    await send('GET', `platform/property/config${seed}x${number}`);
    await send('PUT', 'platform/property/mailPassword', text);
    if (!text.startsWith('<')) await send('POST', 'site', text);
  }
  return send('GET', 'platform/property');
}

// The simulation only holds the canaries. What is tested is the harness's output.
test('no output of any command that sees a secret holds it', async () => {
  const cwd = scratch();
  const outputs = [];
  async function command(...args) {
    const { code, stdout, stderr } = await run(args, { env, cwd });
    expect(code, `${args.join(' ')}: ${stderr}`).toBeLessThan(2);
    outputs.push([args.join(' '), stdout + stderr + Object.values(filesIn(cwd)).join()]);
  }
  const server = await serve(['1.22.1', '--simulate', '--requests', 'requests.json'], { env, cwd });
  await command('snapshot', server.url, '--out', 'before');
  const recorder = await proxy([server.url, '--show-data', '--verbose'], { env, cwd });
  expect(await client(recorder.url, 1)).toContain('cAnary9');
  const recorded = await recorder.stop();
  outputs.push(['proxy', recorded.stdout + recorded.stderr + Object.values(filesIn(cwd)).join()]);

  await command('verify', './out', '--verbose');
  await command('report', join('reports', 'report.json'), '--format', 'markdown');
  await command('har', './out', '--out', 'traffic.har');
  await command('diff', './out', './out');
  await command('snapshot', server.url, '--out', 'after');
  await command('diff', './before', './after', '--show-data', '--verbose');
  await command('verify', server.url, '--show-data', '--verbose');

  const stub = await serve(['./out', '--requests', 'misses.json'], { env, cwd });
  await client(stub.url, 2);
  for (const [name, running] of Object.entries({ stub, server })) {
    const { stdout, stderr } = await running.stop();
    const variables = /^APPNG_SHARED_SECRET=.*/m;
    outputs.push([name, stdout.replace(variables, '') + stderr + Object.values(filesIn(cwd)).join()]);
  }
  expect(
    outputs.flatMap(([name, text]) => text.match(/.{0,80}cAnary.{0,40}/)?.map((line) => [name, line]) ?? []),
  ).toEqual([]);
});
