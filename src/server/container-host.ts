import { startDatabaseContainer } from './database/container.js';
import { Engine } from './engine.js';
import type { Host } from './host.js';
import { tomcatArguments } from './java.js';
import type { Reaper } from './reaper/reaper.js';
import type { Ports } from './tomcat.js';

const DEFAULT_BASE_IMAGE = 'eclipse-temurin:17-jre';
const HOME = '/opt/appng-contract';
const PORTS: Ports = { http: 8080, control: 8081, relay: 9000, hsql: 9001 };

export interface Images {
  readonly baseImage?: string;
  readonly databaseImage?: string;
}

export async function containerHost(
  reaper: Reaper,
  { baseImage = DEFAULT_BASE_IMAGE, databaseImage }: Images,
): Promise<Host> {
  const engine = await Engine.connect(reaper);
  let network: string | undefined;
  return {
    description: baseImage,
    address: '0.0.0.0',
    ports: PORTS,
    async startDatabase(kind) {
      network = await engine.network();
      return startDatabaseContainer(kind, databaseImage, engine, network);
    },
    homeOf: () => HOME,
    launch(folder, jvmOptions) {
      const container = engine
        .container(baseImage)
        .withCopyDirectoriesToContainer([{ source: folder, target: HOME }])
        .withWorkingDir(HOME)
        // The copy belongs to root, and appNG writes into it.
        .withUser('0')
        .withEnvironment({ LC_ALL: 'C.UTF-8' })
        .withEntrypoint(['java'])
        .withCommand(tomcatArguments(HOME, ':', jvmOptions))
        .withExposedPorts(PORTS.http, PORTS.control);
      return engine.serve(network ? container.withNetworkMode(network) : container, baseImage, '--base-image');
    },
  };
}
