import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { posix } from 'node:path';
import { reasonOf } from '../../util/errors.js';

type Environment = Readonly<Record<string, string | undefined>>;

const ANSWER_MS = 3_000;

/** Where Podman's manual puts its Docker-compatible socket: that of the user, then that of root. */
export function podmanSockets(env: Environment, platform: string): string[] {
  if (platform === 'win32') return ['//./pipe/podman-machine-default'];
  if (platform === 'darwin') return [posix.join(env.TMPDIR ?? '/tmp', 'podman/podman-machine-default-api.sock')];
  return [
    ...(env.XDG_RUNTIME_DIR ? [posix.join(env.XDG_RUNTIME_DIR, 'podman/podman.sock')] : []),
    '/run/podman/podman.sock',
  ];
}

const dockerSocket = (platform: string): string =>
  platform === 'win32' ? '//./pipe/docker_engine' : '/var/run/docker.sock';

const asUri = (socket: string): string => `${socket.startsWith('//') ? 'npipe' : 'unix'}://${socket}`;

/** A value for DOCKER_HOST, where only Podman is there. testcontainers does not look for it. */
export function podmanHost(
  env: Environment,
  platform: string,
  exists: (path: string) => boolean = existsSync,
): string | undefined {
  if (env.DOCKER_HOST || exists(dockerSocket(platform))) return undefined;
  return podmanSockets(env, platform)
    .filter((socket) => exists(socket))
    .map(asUri)[0];
}

/** Nothing where a connection can be made. */
export async function faultOf(uri: string): Promise<string | undefined> {
  const path = /^(?:unix|npipe):\/\/(.*)/.exec(uri)?.[1];
  if (path === undefined && !(/^(tcp|https?):/.test(uri) && URL.canParse(uri)))
    return 'it is no unix://, npipe:// or tcp:// address';
  const socket = path === undefined ? connect(Number(new URL(uri).port || 2375), new URL(uri).hostname) : connect(path);
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(ANSWER_MS) });
    return undefined;
  } catch (error) {
    const reasons: Environment = {
      ENOENT: 'there is no such socket',
      EACCES: 'permission denied',
      ECONNREFUSED: 'nothing listens there',
      ABORT_ERR: 'it does not answer',
    };
    return reasons[(error as NodeJS.ErrnoException).code ?? ''] ?? reasonOf(error);
  } finally {
    socket.destroy();
  }
}

/** testcontainers keeps to itself why it found no engine. */
export async function whyNoEngine(env: Environment, platform: string): Promise<string> {
  const uri = env.DOCKER_HOST || asUri(dockerSocket(platform));
  return `${env.DOCKER_HOST ? 'DOCKER_HOST ' : ''}${uri}: ${(await faultOf(uri)) ?? 'what listens there is no engine, or refuses us'}`;
}
