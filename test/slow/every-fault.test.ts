// Every command meets every fault. Nothing of the user's is lost, no secret gets out, and the run does not pass.
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.js';
import { PASSWORD, ROWS, SECRET } from '../safety/commands.js';
import { page, simulated } from '../safety/server.js';
import { expectSuccess, filesIn, MAIN, run, scratch, start, until } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { NS } from '../support/listen.js';

const SEED = 20_270_102;
const FAULTS = ['a wrong argument', 'a foreign file', 'a full disk', 'an outage', 'a missing answer', 'a kill'];
const PRELOAD = join(import.meta.dirname, '../safety/faults.cjs');
const SUITE = `import { scenario } from 'appng-contract';
  for (const name of ['sharedSecret', 'encoding', 'locale'])
    scenario(name, { access: 'read' }, async ({ api, expect }) => {
      expect(await api.platform.properties.get(name)).toHaveStatus(200);
    });`;

/** Runs a command to its end, with the client of one that waits for Ctrl-C. */
async function call(args, cwd, { client, env, onStart } = {}) {
  const running = start(args, {
    cwd,
    env: { APPNG_SHARED_SECRET: SECRET, ...env },
    command: [process.execPath, '--require', PRELOAD, MAIN],
  });
  const { child, output } = running;
  onStart?.(child);
  const hasEnded = () => child.exitCode !== null || child.signalCode !== null;
  if (client) await until(() => output.stderr.includes('Ctrl-C') || hasEnded());
  if (client && !hasEnded()) {
    await client(/APPNG_URL=(\S+)/.exec(output.stdout)[1]);
    child.kill('SIGINT');
  }
  return running.done;
}

let project;
beforeAll(async () => {
  const endings = [];
  let drops = false;
  const interfere = ({ path }) =>
    drops && path.endsWith('/group') ? { ...page(200, ''), isDropped: true } : undefined;
  const server = await simulated(SECRET, { interfere, onEnd: (end) => endings.push(end) });
  const group = `<group ${NS} name="Editors"/>`;
  project = scratch({
    'suites/own.ts': SUITE,
    'notes.txt': 'mine',
    'group.xml': group,
    'cut.xml': group.slice(0, -2),
    'reports/unit-tests.xml': '<testsuites/>',
  });
  for (const name of ['record', 'snapshot', 'proxy'])
    expectSuccess(await call(ROWS[name].args(server), project, ROWS[name]));
  drops = true;
  await call(['proxy', server, '--out', 'incomplete'], project, ROWS.proxy);
  const keepReport = (name) => cpSync(join(project, 'reports/report.json'), join(project, name));
  keepReport('incomplete.json');
  for (const index of [1, 2]) {
    expectSuccess(await run(['verify', '1.22.1', '--grep', 'login/', '--shard', `${index}/2`], { cwd: project }));
    keepReport(`shard-${index}.json`);
  }
  for (const end of endings) end();
});

async function cell(name, fault, onEnd) {
  const row = ROWS[name];
  const [turn] = fc.sample(fc.integer({ min: 1, max: 3 }), {
    seed: SEED + name.length * 7 + FAULTS.indexOf(fault),
    numRuns: 1,
  });
  const usesServer = row.args.length > 0;
  let [child, seen] = [undefined, 0];
  const server = await simulated(SECRET, {
    onEnd,
    interfere({ path }) {
      if (path === '/appNGizer/' || ++seen < turn) return undefined;
      if (fault === 'a kill') child.kill('SIGKILL');
      if (fault === 'an outage') return page(502, `<html><title>No route for ${SECRET}</title></html>`);
      return fault === 'a missing answer' ? { ...page(200, ''), isDropped: true } : undefined;
    },
  });
  const cwd = scratch();
  cpSync(project, cwd, { recursive: true });
  symlinkSync('/no/such/volume', join(cwd, 'unmounted'));
  let args = row.args(server);
  const env = row.needsJava ? {} : { APPNG_CONTRACT_CACHE: join(cwd, 'cache') };
  if (fault === 'a wrong argument') args.push(...row.wrong);
  if (fault === 'a foreign file') {
    const file = join(cwd, typeof row.output === 'function' ? row.output(server) : row.output);
    mkdirSync(dirname(file), { recursive: true });
    rmSync(file, { force: true });
    writeFileSync(file, '{ "written": "by another tool" }\n');
    args.push(...(row.meetsOutputWith ?? []));
  }
  const other = { 'an outage': row.outage, 'a missing answer': row.unanswered }[fault];
  if (other) args = typeof other === 'function' ? other() : [...args, ...other];
  if (fault === 'a full disk' || (fault === 'a kill' && !usesServer))
    Object.assign(env, { FAULT: fault === 'a kill' ? 'kill' : 'full', FAULT_IN_OUTPUT: row.printsOnly ? '1' : '' });
  const before = filesIn(cwd);
  const onStart = (started) => {
    child = started;
  };
  return { before, ...(await call(args, cwd, { client: row.client, env, onStart })), after: filesIn(cwd) };
}

function table(names) {
  test.concurrent.for(names.flatMap((name) => FAULTS.map((fault) => [name, fault])))(
    '%s meets %s',
    async ([name, fault], { expect, onTestFinished }) => {
      const { before, after, code, stdout, stderr, report } = await cell(name, fault, onTestFinished);
      expect(code, stdout + stderr).not.toBe(0);
      expect(stderr).not.toMatch(/OUTSIDE THE STORE|a bug/);
      for (const secret of [SECRET, PASSWORD]) expect(JSON.stringify([stdout, stderr, after])).not.toContain(secret);
      const hasBegun = ROWS[name].hasReports !== false && FAULTS.indexOf(fault) > 1;
      const isOldReport = (file) => /^reports.(report\.|junit|summary)/.test(file);
      expect(after).toMatchObject(
        Object.fromEntries(Object.entries(before).filter(([file]) => !(hasBegun && isOldReport(file)))),
      );
      if (hasBegun) expect(report?.passed).not.toBe(true);
      if (name === 'init' && fault === 'a full disk') expect(after).toEqual(before);
    },
  );
}

const namesWith = (needsJava) => Object.keys(ROWS).filter((name) => Boolean(ROWS[name].needsJava) === needsJava);

test('every command has a row', () => {
  expect(Object.keys(ROWS).sort()).toEqual(Object.keys(COMMANDS).sort());
});

test.concurrent.for(namesWith(false))('without a fault, %s passes', async (name, { expect, onTestFinished }) => {
  const { code, stdout, stderr } = await cell(name, undefined, onTestFinished);
  expect(code, stdout + stderr).toBe(0);
  expect(stderr).not.toContain('OUTSIDE THE STORE');
});

describe('without Java', () => table(namesWith(false)));
describeWith(['Java'], 'with a server of its own', () => table(namesWith(true)));
