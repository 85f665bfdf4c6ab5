import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type ContainerRuntimeClient,
  GenericContainer,
  getContainerRuntimeClient,
  ImageName,
  type StartedTestContainer,
  Wait,
} from 'testcontainers';
import { reasonOf, TargetError } from '../../util/errors.js';
import type { Progress } from '../../util/progress.js';
import { LONGEST_PIECE, reasonInLog } from '../log.js';
import type { Reaper } from '../reaper/reaper.js';
import type { Tomcat } from '../started.js';
import { type Binding, bindingFor } from './binding.js';
import { hasFile, readFile } from './contents.js';
import { variablesOfContext } from './context.js';
import { faultOf, podmanHost, whyNoEngine } from './sockets.js';

const START_LIMIT_MS = 120_000;
const LONGEST_LOG = 8_000_000;
/** The engine hands on a line a moment after the answer has come. */
const LOG_LAG_MS = 50;

type Handle = ReturnType<ContainerRuntimeClient['container']['getById']>;

/** testcontainers publishes ports on every interface of the engine's machine; this one only on the address given. */
class BoundContainer extends GenericContainer {
  id: string | undefined;

  constructor(
    image: string,
    private readonly address: string,
    private readonly alias: string | undefined,
  ) {
    super(image);
  }

  protected override async beforeContainerCreated(): Promise<void> {
    const published: Record<string, { HostIp?: string }[]> = this.hostConfig.PortBindings ?? {};
    for (const binding of Object.values(published).flat()) binding.HostIp = this.address;
    // With an alias of testcontainers' own, the container would also join the default bridge, where any other reaches it.
    if (this.alias && this.networkMode)
      this.createOpts.NetworkingConfig = { EndpointsConfig: { [this.networkMode]: { Aliases: [this.alias] } } };
  }

  protected override async containerCreated(id: string): Promise<void> {
    this.id = id;
  }
}

export interface RunningContainer extends Tomcat {
  readFile(path: string): Promise<Buffer | undefined>;
}

export async function clientOfEngine(): Promise<ContainerRuntimeClient> {
  const { env, platform } = process;
  Object.assign(env, variablesOfContext(env));
  const podman = podmanHost(env, platform);
  if (podman) env.DOCKER_HOST = podman;
  try {
    // testcontainers would go on to another engine than the one that was asked for.
    if (env.DOCKER_HOST && (await faultOf(env.DOCKER_HOST))) throw new Error('DOCKER_HOST does not answer');
    return await getContainerRuntimeClient();
  } catch {
    throw new TargetError(
      `No container engine answers: ${await whyNoEngine(env, platform)}.`,
      'Start Docker and get the right to use its socket, or set DOCKER_HOST, or use jvm:RELEASE. For Podman run: systemctl --user start podman.socket',
    );
  }
}

/** The container engine. All that it starts is labelled for the reaper, and shares a network with nothing else. */
export class Engine {
  private network: Promise<string> | undefined;

  private constructor(
    private readonly client: ContainerRuntimeClient,
    private readonly binding: Binding,
    private readonly reaper: Reaper,
  ) {}

  static async connect(reaper: Reaper, progress: Progress): Promise<Engine> {
    const client = await clientOfEngine();
    const { socketPath } = client.container.dockerode.modem as { socketPath?: unknown };
    const binding = bindingFor(client.info.containerRuntime.host, socketPath ? 'unix:' : 'tcp:');
    if (binding.announcement) progress.note(binding.announcement);
    return new Engine(client, binding, reaper);
  }

  /** The engine's other containers reach it as `alias`. */
  async container(image: string, alias?: string): Promise<GenericContainer> {
    this.network ??= this.createNetwork();
    const network = await this.network;
    // The reaper does the work of testcontainers' own, which needs another image and publishes a port to all.
    return this.using(image, 'the name', async () =>
      new BoundContainer(image, this.binding.address, alias)
        .withLabels(this.reaper.labels())
        .withNetworkMode(network)
        .withAutoCleanup(false)
        .withStartupTimeout(START_LIMIT_MS),
    );
  }

  start(container: GenericContainer, image: string, option: string): Promise<StartedTestContainer> {
    return this.using(image, option, () =>
      container.start().catch(async (error: unknown) => {
        throw (await this.earlyEndOf(container)) ?? error;
      }),
    );
  }

  /** Starts a server and returns at once: the caller watches its log and its port. */
  async serve(container: GenericContainer, image: string, option: string): Promise<RunningContainer> {
    let [log, untaken] = ['', ''];
    container.withWaitStrategy(Wait.forAll([])).withLogConsumer((stream) => {
      stream.on('data', (chunk) => {
        log = (log + chunk).slice(-LONGEST_LOG);
        if (untaken.length < LONGEST_PIECE) untaken += chunk;
      });
    });
    const started = await this.start(container, image, option);
    const handle = this.client.container.getById(started.getId());
    return {
      originOf: (port) => `http://${this.binding.host}:${started.getMappedPort(port)}`,
      log: () => log,
      async takeLog(isAwaited) {
        if (isAwaited) await sleep(LOG_LAG_MS);
        const piece = untaken;
        untaken = '';
        return piece;
      },
      isRunning: async () => (await handle.inspect().catch(() => undefined))?.State.Running ?? false,
      hasFile: (path) => hasFile(handle, path),
      readFile: (path) => readFile(handle, path),
      stop: () => handle.remove({ force: true, v: true }),
    };
  }

  /** Lets `look` see the files and settings of an image, in a container without a network that is not started. */
  inside<T>(
    image: string,
    option: string,
    look: (container: Handle) => Promise<T>,
    command: string[] = ['none'],
  ): Promise<T> {
    return this.using(image, option, async () => {
      // The name may get the prefix of the user's own registry.
      const name = ImageName.fromString(image);
      await this.client.image.pull(name);
      const settings = { Image: name.string, Entrypoint: command, Cmd: [], Tty: true, Labels: this.reaper.labels() };
      const container = await this.client.container.create({ ...settings, HostConfig: { NetworkMode: 'none' } });
      return look(container).finally(() => container.remove({ force: true, v: true }));
    });
  }

  /** What a program of the image prints. */
  outputOf(image: string, command: string[], option: string): Promise<string> {
    const run = async (container: Handle): Promise<string> => {
      await container.start();
      await container.wait();
      return String(await container.logs({ stdout: true, stderr: true }));
    };
    return this.inside(image, option, run, command);
  }

  /** Of a container that ends at once, testcontainers says only that its ports were not bound. */
  private async earlyEndOf(container: GenericContainer): Promise<Error | undefined> {
    const id = container instanceof BoundContainer && container.id;
    if (!id) return undefined;
    const handle = this.client.container.getById(id);
    const { State } = (await handle.inspect().catch(() => undefined)) ?? {};
    if (State?.Status !== 'exited') return undefined;
    const log = await text(await this.client.container.logs(handle));
    return new Error(`it ended at once with exit code ${State.ExitCode}: ${reasonInLog(log)}`);
  }

  private async createNetwork(): Promise<string> {
    const Name = `appng-contract-${randomUUID()}`;
    await this.client.container.dockerode.createNetwork({ Name, Labels: this.reaper.labels() });
    return Name;
  }

  private async using<T>(image: string, option: string, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw new TargetError(
        `Cannot start the image ${image}: ${reasonOf(error)}`,
        `Check that the engine has or can pull it and that it keeps running, or name another with ${option}.`,
      );
    }
  }
}
