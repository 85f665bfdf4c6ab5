import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { expectRefusal, run, scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

describeWith(['Docker'], "Docker's current context", () => {
  test('names the engine, and no other is taken in its place', async () => {
    const env = { DOCKER_CONFIG: scratch(), DOCKER_HOST: '', DOCKER_CONTEXT: '' };
    const socket = `unix://${scratch()}/rootless.sock`;
    const docker = (...args) =>
      execFileSync('docker', ['context', ...args], { env: { ...process.env, ...env }, stdio: 'pipe' });
    docker('create', 'rootless', '--docker', `host=${socket}`);
    docker('use', 'rootless');
    const refused = await run(['up', 'docker:1.22.1'], { env });
    expectRefusal(refused, 3, /No container engine answers/);
    expect(refused.stderr).toContain(socket);
    expectRefusal(
      await run(['up', 'docker:1.22.1'], { env: { ...env, DOCKER_CONTEXT: 'unknown' } }),
      2,
      /current context/,
    );
  });
});
