import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';

export const MAIN = join(PACKAGE_ROOT, 'dist/src/cli/main.js');
export const shipped = (release) => join(PACKAGE_ROOT, 'cassettes', release);

const folders = [];
export function removeScratch() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'test-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts the command in a folder of its own. `done` has its output and, if it wrote one, its report. */
export function start(args, { env = {}, cwd = scratch(), command = [process.execPath, MAIN] } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    env: { ...process.env, NO_COLOR: '1', ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const done = new Promise((resolve) => {
    child.on('close', (code) => {
      const file = join(cwd, 'reports/report.json');
      resolve({ code, cwd, ...output, report: existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined });
    });
  });
  return { child, output, done, cwd };
}

/** A command that runs until Ctrl-C, once it has said that it is ready. */
export async function started(args, options, ready) {
  const running = start(args, options);
  const { child, output, done } = running;
  await until(() => (output.stderr.includes(ready) && output.stdout.endsWith('\n')) || child.exitCode !== null);
  if (child.exitCode !== null) throw new Error(output.stderr);
  const variables = Object.fromEntries(
    output.stdout
      .trim()
      .split('\n')
      .map((line) => line.split('=')),
  );
  function stop() {
    child.kill('SIGINT');
    return done;
  }
  return { ...running, variables, url: variables.APPNG_URL, stop };
}

async function forThisTest(args, options, ready) {
  const running = await started(args, options, ready);
  onTestFinished(() => running.child.kill('SIGKILL'));
  return running;
}

export const serve = (args, options) => forThisTest(['serve', ...args], options, 'Ctrl-C stops it');
export const proxy = (args, options, out = 'out') =>
  forThisTest(['proxy', ...args, '--out', out], options, 'The proxy is up');

export const run = (args, options) => start(args, options).done;

export async function until(condition, seconds = 300) {
  for (const deadline = Date.now() + seconds * 1000; !(await condition()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`still not true: ${condition}`);
  }
}

/** One message with a remedy, and no stack trace. */
export function expectRefusal({ code, stderr }, exitCode, message) {
  expect(stderr).toMatch(message);
  expect(stderr.match(/^error: /gm)).toHaveLength(1);
  expect(stderr).not.toMatch(/^\s+at |a bug/m);
  expect(code).toBe(exitCode);
}

export function expectSuccess({ code, stdout, stderr }) {
  expect(code, `${stdout}\n${stderr}`).toBe(0);
}

/** The text of every file below a folder, by its path. */
export function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

export const findingIds = (report) => report.findings.map(({ id }) => id).sort();

/** A folder with one suite of the user's. */
export const suite = (source, name = 'own') =>
  scratch({ [`${name}.ts`]: `import { scenario, SECRET } from 'appng-contract';\n${source}` });

/** A file that version 1 wrote. */
export const ofVersion1 = (name) => join(PACKAGE_ROOT, 'test/compatibility/version-1', name);

/** A file that the second release wrote. */
export const ofVersion2 = (name) => join(PACKAGE_ROOT, 'test/compatibility/version-2', name);

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** For a stored file that a command is to update. */
export const copyOf = (file) => join(scratch({ copy: readFileSync(file) }), 'copy');
