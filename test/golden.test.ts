import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { ofVersion1, run, scratch, serve } from './support/cli.js';
import { expectGolden } from './support/golden.js';
import { NS } from './support/listen.js';

const COMMANDS = 'verify record diff snapshot upgrade matrix fuzz proxy serve init report har up validate clean';
const cwd = () => {
  const folder = scratch({ 'group.xml': `<group ${NS} name="a">\n<colour/></group>` });
  for (const name of ['traffic', 'fuzzed', 'reports/diff.json'])
    cpSync(ofVersion1(name), join(folder, name.replace('reports/', '')), { recursive: true });
  return folder;
};

// The commands that need a server have their golden files in test/real.
test.each([
  ['help', '--help'],
  ...COMMANDS.split(' ').map((command) => [`help-${command}`, `${command} --help`]),
  ['verify', 'verify 1.26.5'],
  ['verify-strict', 'verify 1.25.0 --strict --grep needs-no-host-aliases'],
  ['verify-unknown', 'verify 1.99.0'],
  ['diff', 'diff 1.24.6 1.25.0'],
  ['diff-traffic', 'diff ./traffic 1.26.5'],
  ['matrix', 'matrix 1.24.6 1.25.0 1.26.5 --grep ^site/'],
  ['fuzz', 'fuzz ./fuzzed'],
  ['report', 'report diff.json --format markdown'],
  ['har', 'har 1.26.5 --grep a-wrong-secret-opens-no-session'],
  ['validate', 'validate group.xml --release 1.22.1'],
  ['init', 'init checks'],
])('%s', async (name, line) => {
  await expectGolden(name, await run(line.split(' '), { cwd: cwd() }));
});

test('serve', async () => {
  const { url, stop } = await serve(['./traffic'], { cwd: cwd(), env: { APPNG_SHARED_SECRET: '' } });
  await fetch(`${url}subject/jnae`, { headers: { authorization: 'Bearer appng-contract' } });
  await expectGolden('serve', await stop());
});
