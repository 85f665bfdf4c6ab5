import { randomUUID } from 'node:crypto';
import {
  type ContainerRuntimeClient,
  GenericContainer,
  getContainerRuntimeClient,
  type StartedTestContainer,
  Wait,
} from 'testcontainers';
import { reasonOf, TargetError } from '../errors.js';
import { isLoopback } from '../http/loopback.js';
import type { Instance } from './boot.js';
import type { Reaper } from './reaper/reaper.js';

const START_LIMIT_MS = 120_000;

/** testcontainers publishes ports on every interface of the engine's machine; this one only on loopback. */
class LoopbackContainer extends GenericContainer {
  protected override async beforeContainerCreated(): Promise<void> {
    const published: Record<string, { HostIp?: string }[]> = this.hostConfig.PortBindings ?? {};
    for (const binding of Object.values(published).flat()) binding.HostIp = '127.0.0.1';
  }
}

export interface RunningContainer extends Instance {
  originOf(port: number): string;
}

/** The container engine. All that it starts is labelled for the reaper. */
export class Engine {
  private constructor(
    private readonly client: ContainerRuntimeClient,
    private readonly reaper: Reaper,
  ) {}

  static async connect(reaper: Reaper): Promise<Engine> {
    try {
      return new Engine(await getContainerRuntimeClient(), reaper);
    } catch {
      throw new TargetError(
        'No container engine answers.',
        'Start Docker or Podman, or set DOCKER_HOST, or use jvm:RELEASE.',
      );
    }
  }

  /** Loopback of an engine on another machine cannot be reached from here. */
  private get isLocal(): boolean {
    return isLoopback(this.client.info.containerRuntime.host);
  }

  container(image: string): GenericContainer {
    try {
      const container = this.isLocal ? new LoopbackContainer(image) : new GenericContainer(image);
      // The reaper does the work of testcontainers' own, which needs another image and publishes a port to all.
      return container.withLabels(this.reaper.labels()).withAutoCleanup(false).withStartupTimeout(START_LIMIT_MS);
    } catch (error) {
      throw new TargetError(`Cannot use the image ${image}: ${reasonOf(error)}`, 'Check its name.');
    }
  }

  async network(): Promise<string> {
    const Name = `appng-contract-${randomUUID()}`;
    await this.client.container.dockerode.createNetwork({ Name, Labels: this.reaper.labels() });
    return Name;
  }

  async start(container: GenericContainer, image: string, option: string): Promise<StartedTestContainer> {
    try {
      return await container.start();
    } catch (error) {
      throw new TargetError(
        `Cannot start the image ${image}: ${reasonOf(error)}`,
        `Check that the engine has or can pull it and that it keeps running, or name another with ${option}.`,
      );
    }
  }

  /** Starts a server and returns at once: the caller watches its log and its port. */
  async serve(container: GenericContainer, image: string, option: string): Promise<RunningContainer> {
    let log = '';
    container.withWaitStrategy(Wait.forAll([])).withLogConsumer((stream) => {
      stream.on('data', (chunk) => {
        log = (log + chunk).slice(-8_000_000);
      });
    });
    const started = await this.start(container, image, option);
    const handle = this.client.container.getById(started.getId());
    const host = this.isLocal ? '127.0.0.1' : started.getHost();
    return {
      originOf: (port) => `http://${host}:${started.getMappedPort(port)}`,
      log: () => log,
      isRunning: async () => (await handle.inspect()).State.Running,
    };
  }
}
