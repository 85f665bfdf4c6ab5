import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { scratch } from './cli.js';

const npm = (cwd, ...args) => promisify(execFile)('npm', args, { cwd });

async function pack() {
  const folder = scratch();
  // A build now would empty dist/ under the other tests.
  await npm(PACKAGE_ROOT, 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

// .ci/run has packed it already.
let packed = process.env.APPNG_TEST_TARBALL;
export function tarball() {
  packed ??= pack();
  return packed;
}

/** A new project outside the checkout, with these packages. Only a git URL needs scripts, which also compile ssh2's C++. */
export async function install(...packages) {
  const cwd = scratch({ 'package.json': '{"type": "module"}' });
  const scripts = packages.some((name) => name.startsWith('git+')) ? [] : ['--ignore-scripts'];
  await npm(cwd, 'install', ...scripts, '--prefer-offline', '--no-audit', '--fetch-retries=0', ...packages);
  return { cwd, command: [process.execPath, join(cwd, 'node_modules/.bin/appng-contract')] };
}
