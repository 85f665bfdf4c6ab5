import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { expectSuccess, run, scratch, shipped, started } from '../support/cli.js';
import { describeWith, up } from '../support/engines.js';

import { blocksOf, commandsOf, entryOf, PAGES } from '../support/manual.js';

describeWith(['Java'], "the manual's examples", () => {
  let server;
  let env;
  beforeAll(async () => {
    server = await up(['jvm:1.22.1']);
    env = { APPNG_SHARED_SECRET: server.secret, APPNG_CONTRACT_CACHE: scratch() };
  });
  afterAll(() => server?.stop());

  /** To be quick: one real server stands for every live target, and runs are cut down to a few scenarios or cases. */
  function shortened([command, ...words], cwd) {
    const quicker = {
      '--port': () => '0',
      '--time': () => '3',
      '--runs': () => '3',
      '--replay': () => `reports/findings/${readdirSync(join(cwd, 'reports/findings'))[0]}`,
    };
    const args = words.map(
      (word, at) => quicker[words[at - 1]]?.() ?? (/^(jvm|https):/.test(word) ? server.url : word),
    );
    const wrecks = words.some((word) => word.startsWith('jvm:'))
      ? ['--disposable', '--repository-dir', server.repositoryDir]
      : [];
    const isOfSuites = !words.some((word) => /^(--suites|\.\/(traffic|before))$/.test(word));
    const runsSuites = /^(verify|record|diff|matrix)$/.test(command) && isOfSuites;
    return [command, ...args, ...wrecks, ...(runsSuites ? ['--grep', '^(home|traffic)/'] : [])];
  }

  async function useUntilStopped(args, cwd) {
    const { url, stop } = await started(
      args,
      { cwd, env },
      args[0] === 'serve' ? 'Ctrl-C stops it' : 'The proxy is up',
    );
    expect((await fetch(url, { method: 'POST', body: server.secret })).status).toBe(200);
    return stop();
  }

  test.each(PAGES.slice(1).filter((page) => commandsOf(page).length > 0))('the commands of %s work', async (page) => {
    const cwd = scratch({ 'secret.txt': server.secret });
    for (const words of commandsOf(page)) {
      const args = shortened(words, cwd);
      const result = await (/^(serve|proxy)$/.test(args[0]) ? useUntilStopped(args, cwd) : run(args, { cwd, env }));
      // A difference or a fresh fuzz finding is a result, too.
      const allowed = /^(diff|fuzz)$/.test(args[0]) ? [0, 1] : [0];
      expect(allowed, `${words.join(' ')}\n${result.stdout}${result.stderr}`).toContain(result.code);
    }
  });

  test('the scenario of the manual passes', async () => {
    const suites = scratch({ 'manual.ts': blocksOf('docs/scenarios.md', 'ts')[0] });
    expectSuccess(await run(['verify', server.url, '--write', '--suites', suites], { env }));
  });

  test.each(['docs/library.md', 'docs/clients.md'])('the program of %s runs', async (page) => {
    const cwd = scratch();
    cpSync(shipped('1.22.1'), join(cwd, 'my-recording'), { recursive: true });
    const resolved = (_, name) => `from '${new URL(`../../${entryOf(name)}`, import.meta.url)}'`;
    writeFileSync(join(cwd, 'example.mjs'), blocksOf(page, 'ts')[0].replace(/from 'appng-contract(.*?)'/g, resolved));
    expectSuccess(await run(['example.mjs'], { cwd, command: [process.execPath] }));
  });
});
