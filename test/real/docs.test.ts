import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../dist/src/base/package-info.js';
import { expectSuccess, run, scratch, shipped, started } from '../support/cli.js';
import { describeWith, up } from '../support/engines.js';

const read = (page) => readFileSync(join(PACKAGE_ROOT, page), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(PACKAGE_ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);

const commandsOf = (page) =>
  [
    ...blocksOf(page, 'sh')
      .join('')
      .matchAll(/^(?:npx )?appng-contract ([^#\n]*)/gm),
  ].map(([, line]) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')));

test('every link between pages leads to a file and a heading', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of [...PAGES, 'CONTRIBUTING.md', 'examples/README.md']) {
    for (const [, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(page, '..', file) : page;
      expect(anchorsOf(target), `${page} to ${target}`).toEqual(expect.arrayContaining(anchor ? [anchor] : []));
    }
  }
});

test("the README's diff prints what the README shows", async () => {
  const { stdout } = await run(commandsOf('README.md')[0]);
  const shown = blocksOf('README.md', 'text')[0]
    .split('\n')
    .filter((line) => line !== '…');
  expect(stdout.split('\n')).toEqual(expect.arrayContaining(shown));
});

test('the accept file of the manual accepts its change, and its rule is used', async () => {
  const cwd = scratch({ 'accept.json': blocksOf('docs/comparing.md', 'json')[0] });
  const { report } = await run(
    ['diff', '1.24.6', '1.25.0', '--accept', 'accept.json', '--grep', '^site(-property)?/'],
    { cwd },
  );
  expect(report).toMatchObject({ passed: true, unusedRules: [] });
});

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
    const runsSuites = /^(verify|record|diff|matrix)$/.test(command) && !words.includes('--suites');
    return [command, ...args, ...wrecks, ...(runsSuites ? ['--grep', '^(home|traffic)/'] : [])];
  }

  async function useUntilStopped(args, cwd) {
    const { url, stop } = await started(args, { cwd, env }, args[0] === 'serve' ? 'Serving' : 'The proxy is up');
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
    const resolved = (_, name) =>
      `from '${new URL(`../../${JSON.parse(read('package.json')).exports[`.${name}`].default}`, import.meta.url)}'`;
    writeFileSync(join(cwd, 'example.mjs'), blocksOf(page, 'ts')[0].replace(/from 'appng-contract(.*?)'/g, resolved));
    expectSuccess(await run(['example.mjs'], { cwd, command: [process.execPath] }));
  });
});
