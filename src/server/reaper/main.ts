// Runs as a process of its own. Its input ends when the harness stops it or dies, even by SIGKILL; then it cleans up.
import { spawnSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { podmanHost } from '../engine/sockets.js';
import { type Order, RUN_LABEL, treeKillOf } from './protocol.js';

const EXIT_WAIT_MS = 5_000;

function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

async function end(pid: number, signal: NodeJS.Signals): Promise<void> {
  const deadline = Date.now() + EXIT_WAIT_MS;
  const tree = treeKillOf(pid, process.platform);
  if (tree) spawnSync(tree.command, tree.args, { windowsHide: true });
  else send(pid, signal);
  while (send(pid, 0) && Date.now() < deadline) await sleep(20);
  if (Date.now() >= deadline) send(pid, 'SIGKILL');
}

async function removeContainers(run: string): Promise<void> {
  process.env.DOCKER_HOST ||= podmanHost(process.env, process.platform) ?? '';
  const { getContainerRuntimeClient } = await import('testcontainers');
  const docker = (await getContainerRuntimeClient()).container.dockerode;
  const filters = { label: [`${RUN_LABEL}=${run}`] };
  for (const { Id } of await docker.listContainers({ all: true, filters })) {
    await docker.getContainer(Id).remove({ force: true, v: true });
  }
  for (const { Id } of await docker.listNetworks({ filters })) await docker.getNetwork(Id).remove();
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});

const processes = new Map<number, NodeJS.Signals>();
const folders: string[] = [];
const runs = new Set<string>();
for await (const line of createInterface({ input: process.stdin })) {
  const order: Order = JSON.parse(line);
  if ('kill' in order) processes.set(order.kill, order.signal);
  else if ('exited' in order) processes.delete(order.exited);
  else if ('folder' in order) folders.push(order.folder);
  else runs.add(order.containers);
}

const stopped = await Promise.allSettled([
  ...[...processes].map(([pid, signal]) => end(pid, signal)),
  ...[...runs].map(removeContainers),
]);
const removed = await Promise.allSettled(
  folders.map((folder) => rm(folder, { recursive: true, force: true, maxRetries: 8 })),
);
process.exit([...stopped, ...removed].some(({ status }) => status === 'rejected') ? 1 : 0);
