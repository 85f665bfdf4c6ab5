import { TargetError } from '../util/errors.js';
import { shorten } from '../util/text.js';
import { startDatabaseContainer } from './database/container.js';
import { Engine } from './engine/engine.js';
import { tomcatArguments } from './java/arguments.js';
import { fits, javaVersionIn } from './java/fit.js';
import type { Reaper } from './reaper/reaper.js';
import type { Host, ServerOptions, Tomcat } from './started.js';
import type { Ports } from './tomcat/config.js';

const DEFAULT_BASE_IMAGE = 'eclipse-temurin:17-jre';
const HOME = '/opt/appng-contract';
const PORTS: Ports = { http: 8080, control: 8081, relay: 9000, hsql: 9001, cache: 5701 };

async function javaOfImage(engine: Engine, image: string): Promise<number> {
  const output = await engine.outputOf(image, ['java', '-version'], '--base-image');
  const version = javaVersionIn(output);
  if (version) return version;
  throw new TargetError(
    `The image ${image} has no java on its PATH: ${shorten(output.trim(), 200)}`,
    'Give --base-image one with a JRE.',
  );
}

export async function containerHost(
  reaper: Reaper,
  { baseImage = DEFAULT_BASE_IMAGE, databaseImage, progress }: ServerOptions,
): Promise<Host> {
  const engine = await Engine.connect(reaper, progress);
  const java = await javaOfImage(engine, baseImage);

  async function launch(folder: string, extra: readonly string[]): Promise<Tomcat> {
    const container = (await engine.container(baseImage))
      .withCopyDirectoriesToContainer([{ source: folder, target: HOME }])
      .withWorkingDir(HOME)
      // The copy belongs to root, and appNG writes into it.
      .withUser('0')
      .withEnvironment({ LC_ALL: 'C.UTF-8' })
      .withEntrypoint(['java'])
      .withCommand(tomcatArguments({ home: HOME, pathDelimiter: ':', java, extra }))
      .withExposedPorts(PORTS.http, PORTS.control);
    return engine.serve(container, baseImage, '--base-image');
  }

  return {
    reaper,
    address: '0.0.0.0',
    ports: PORTS,
    startDatabase: (kind) => startDatabaseContainer(kind, databaseImage, engine),
    homeOf: () => HOME,
    async runtimeFor(range) {
      if (fits(java, range)) return { java, description: `Java ${java} (${baseImage})`, launch };
      throw new TargetError(
        `This appNG needs Java ${range.oldest} to ${range.newest}, and the image ${baseImage} has Java ${java}.`,
        'Give another --base-image.',
      );
    },
  };
}
