import { join } from 'node:path';
import { expect, test } from 'vitest';
import { framesIn } from '../src/scenarios/location.js';
import { mariadbArguments, mariadbInstallArguments } from '../src/server/database/local.js';
import { bindingFor } from '../src/server/engine/binding.js';
import { podmanHost } from '../src/server/engine/sockets.js';
import { parseAddition, parseVariables } from '../src/server/image/additions.js';
import { treeKillOf } from '../src/server/reaper/protocol.js';
import { mayPass } from '../src/store/atomic.js';
import { expectRefusal, run, scratch } from './support/cli.js';

// What the docs of Windows, Docker and Podman call for, where that cannot be run here.

test('on Windows a process is ended with its children', () => {
  expect([treeKillOf(42, 'win32'), treeKillOf(42, 'darwin')]).toEqual([
    { command: 'taskkill', args: ['/PID', '42', '/T', '/F'] },
    undefined,
  ]);
});

test('mariadb-install-db.exe gets only the option that it knows', () => {
  expect(mariadbInstallArguments({ folder: 'a', port: 1, platform: 'win32' })).toEqual([
    `--datadir=${join('a', 'data')}`,
  ]);
  expect(mariadbArguments({ folder: 'a', port: 1, platform: 'win32' }, 'b').join()).not.toContain('--socket');
});

test.each(['C:/My work/a.ts', 'C:\\My work\\a.ts', 'file:///C:/My%20work/a.ts'])(
  'the frame %s has a file and a line',
  (path) => {
    expect(framesIn(`Error\n    at async body (${path}:12:3)`, 'win32')).toEqual([
      { file: 'C:\\My work\\a.ts', line: 12, column: 3 },
    ]);
  },
);

test('only on Windows is a file that is open waited for', () => {
  expect(['win32', 'linux'].map((platform) => mayPass({ code: 'EBUSY' }, platform))).toEqual([true, false]);
});

test.each([
  ['localhost', 'unix:', '127.0.0.1', false],
  ['host.docker.internal', 'unix:', '127.0.0.1', false],
  ['172.17.0.1', 'unix:', '172.17.0.1', true],
  ['docker', 'tcp:', '0.0.0.0', true],
])('an engine at %s by %s publishes ports on %s', (host, uri, address, isAnnounced) => {
  const binding = bindingFor(host, uri);
  expect([binding.address, binding.announcement !== undefined]).toEqual([address, isAnnounced]);
});

test("Podman's socket is taken where there is no other engine", () => {
  const env = { XDG_RUNTIME_DIR: '/run/user/1000' };
  expect(podmanHost(env, 'linux', (path) => path.includes('podman'))).toBe('unix:///run/user/1000/podman/podman.sock');
  expect(podmanHost(env, 'linux', () => true)).toBeUndefined();
  expect(podmanHost({ ...env, DOCKER_HOST: 'tcp://a' }, 'linux', (path) => path.includes('podman'))).toBeUndefined();
});

test('an engine that cannot be reached is refused with the reason', async () => {
  const env = { DOCKER_HOST: `unix://${scratch()}/none`, HOME: scratch() };
  for (const target of ['docker:1.22.1', 'image:appng'])
    expectRefusal(
      await run(['verify', target], { env }),
      3,
      /DOCKER_HOST unix:\S+none: there is no such socket.\n.*set DOCKER_HOST/,
    );
});

test('a folder, file and variable for an image are told apart from a drive', () => {
  const folder = scratch();
  expect(parseAddition(`${folder}:/opt/a`)).toEqual({ source: folder, target: '/opt/a', isFolder: true });
  expect(() => parseAddition('C:/missing:/opt/a')).toThrow('There is no file C:/missing.');
  expect(parseVariables(['A=b=c', 'PATH'])).toEqual({ A: 'b=c', PATH: process.env.PATH });
});
