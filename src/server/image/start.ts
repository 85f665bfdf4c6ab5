import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GenericContainer } from 'testcontainers';
import { UsageError } from '../../util/errors.js';
import { awaitBoot, type BootError, failureOf, hasGivenUp } from '../boot.js';
import { mappingsIn } from '../build/spring-mappings.js';
import { containerHost } from '../container-host.js';
import { startDatabaseContainer } from '../database/container.js';
import { type Database, driverOf, hsqlAt, parseDatabase, propertiesOf, randomSecret } from '../database/database.js';
import { demandEmpty } from '../database/demand-empty.js';
import { Engine } from '../engine/engine.js';
import { javaVersionIn } from '../java/fit.js';
import { fileNameOf } from '../maven/artifact.js';
import { mavenFor } from '../maven/repository.js';
import { logMasker } from '../own-settings.js';
import { parseProperties, toPropertiesFile } from '../properties.js';
import { Reaper } from '../reaper/reaper.js';
import type { ServerOptions, StartedServer } from '../started.js';
import { control, pageNamed, rowsIn } from '../tomcat/control.js';
import { REPOSITORY_FOLDERS } from '../tomcat/layout.js';
import { parseAddition, parseVariables } from './additions.js';
import { type ImageFacts, isInside, lookInto, releaseOf } from './look.js';

const HOME = '/opt/appng-contract-packages';
const SETTINGS = 'WEB-INF/conf/appNG.properties';
const MAPPINGS_PAGE = '/appng-contract/mappings.jsp';
const HSQL_PORT = 9001;

/** The image's own driver, where it has one, or else ours. Returns the settings that name the database. */
async function connect(
  container: GenericContainer,
  database: Database,
  facts: ImageFacts,
  options: ServerOptions,
): Promise<Record<string, string>> {
  const release = releaseOf(facts);
  const { library } = driverOf(database, release);
  if (library && !facts.jars.some((jar) => jar.startsWith(library.artifactId))) {
    const target = `${facts.tomcat}/lib/${fileNameOf(library)}`;
    container.withCopyFilesToContainer([{ source: await mavenFor(options).get(library), target, mode: 0o644 }]);
  }
  return { ...propertiesOf(database, release), 'platform.messagingEnabled': 'false' };
}

function addFolders(container: GenericContainer, reaper: Reaper): void {
  const source = reaper.folder();
  for (let index = 0; index < REPOSITORY_FOLDERS; index++)
    mkdirSync(join(source, 'repositories', String(index)), { recursive: true });
  container.withCopyDirectoriesToContainer([{ source, target: HOME, mode: 0o777 }]);
}

/** A web application of one page, which tells the mappings to whoever has the token. */
function addMappingsPage(container: GenericContainer, { tomcat }: ImageFacts, token: string): void {
  const page = `<%@ page session="false" %>${readFileSync(pageNamed('mappings.jspf'), 'utf8')}
    <% if ("${token}".equals(request.getHeader("Token"))) printMappings(out, ownContext().getParent()); %>`;
  container.withCopyContentToContainer([{ content: page, target: `${tomcat}/webapps${MAPPINGS_PAGE}`, mode: 0o644 }]);
}

async function boot(image: string, options: ServerOptions, reaper: Reaper): Promise<StartedServer> {
  const { imagePort: port = 8080, imageEnv = [], imageFile = [], reports, progress } = options;
  const [variables, additions] = [parseVariables(imageEnv), imageFile.map(parseAddition)];
  const choice = options.database === undefined ? undefined : parseDatabase(options.database);
  const engine = await Engine.connect(reaper, progress);
  const facts = await lookInto(image, engine);
  const settingsFile = `${facts.root}/${SETTINGS}`;
  const own = additions.find(({ target }) => target === settingsFile);
  const settings = own ? readFileSync(own.source, 'latin1') : facts.settings;
  const setting = (key: string): string | undefined =>
    parseProperties(settings ?? '')
      .get(key)
      ?.trim();
  // A secret that is set here would be stored in the database, so one that outlives the run must have its own.
  const ownsDatabase = choice !== undefined || isInside(setting('hibernate.connection.url') ?? '');
  const secret = options.secret ?? (ownsDatabase ? randomSecret() : undefined);
  if (secret === undefined) {
    throw new UsageError(
      `The image ${image} names a database outside itself.`,
      "Give it a throw-away one with --database, or give that database's shared secret in APPNG_SHARED_SECRET.",
    );
  }

  if (typeof choice === 'object')
    await demandEmpty(choice, releaseOf(facts), await containerHost(reaper, { ...options, baseImage: image }), options);
  progress.note(`Starting the image ${image}`);
  const given = choice === 'hsql' ? hsqlAt(HSQL_PORT, '') : choice;
  const database =
    typeof given === 'string' ? await startDatabaseContainer(given, options.databaseImage, engine) : given;
  const container = (await engine.container(image))
    .withExposedPorts(port)
    .withEnvironment(variables)
    .withCopyFilesToContainer(additions.filter((each) => !each.isFolder && !(ownsDatabase && each === own)))
    .withCopyDirectoriesToContainer(additions.filter(({ isFolder }) => isFolder));
  addFolders(container, reaper);
  const token = randomSecret();
  addMappingsPage(container, facts, token);
  if (ownsDatabase) {
    const ours = {
      ...(database && (await connect(container, database, facts, options))),
      'platform.sharedSecret': secret,
    };
    const content = Buffer.from(`${settings}\n${toPropertiesFile(ours)}`, 'latin1');
    container.withCopyContentToContainer([{ content, target: settingsFile, mode: 0o644 }]);
  }

  const running = await engine.serve(container, image, 'image:NAME');
  const url = `${running.originOf(port)}/appNGizer/`;
  const masker = logMasker(options, [secret, database?.password], parseProperties(settings ?? ''));
  const failure = async (what: string): Promise<BootError> => {
    const ownLog = await running.readFile(`${facts.root}/WEB-INF/log/appNG.log`);
    return failureOf(what, `${ownLog ?? ''}\n${running.log()}`, reports, masker);
  };
  await awaitBoot(url, running, failure);
  return {
    url,
    secret,
    databasePassword: database?.password || undefined,
    home: HOME,
    logWords: masker.logWords,
    java: javaVersionIn(running.log())?.toString(),
    database: database?.kind,
    hasGivenUp: () => hasGivenUp(running),
    failure,
    isRunning: running.isRunning,
    async mappings() {
      const rows = await control(running.originOf(port), token, 'mappings', MAPPINGS_PAGE).then(rowsIn, () => []);
      if (rows[0]?.[0] === 'handler') return mappingsIn(rows);
      progress.note(
        "The image's Tomcat has not deployed the page that lists appNGizer's operations, so new ones are not seen.",
      );
      return undefined;
    },
    hasFile: (path) => running.hasFile(`${facts.root}/${path}`),
    stop: async () => void (await reaper.close()),
  };
}

/** Starts a user's appNG image, with what the options add to it. */
export function startImage(image: string, options: ServerOptions): Promise<StartedServer> {
  return Reaper.guarding((reaper) => boot(image, options, reaper));
}
