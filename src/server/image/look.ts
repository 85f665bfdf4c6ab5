import { TargetError } from '../../util/errors.js';
import { isLoopback } from '../../util/http/address.js';
import { type Build, readBuild } from '../build/build.js';
import { filesIn, namesIn, readFile } from '../engine/contents.js';
import { Engine } from '../engine/engine.js';
import { Reaper } from '../reaper/reaper.js';
import type { ServerOptions } from '../started.js';

/** Where the official Tomcat images, and so appNG's own, keep it. */
const USUAL_TOMCAT = '/usr/local/tomcat';

/** What an image holds, seen before it is started. */
export interface ImageFacts {
  readonly image: string;
  readonly tomcat: string;
  /** appNG's root folder. */
  readonly root: string;
  /** Nothing where appNG is not unpacked there. */
  readonly settings: string | undefined;
  readonly jars: readonly string[];
}

export function lookInto(image: string, engine: Engine): Promise<ImageFacts> {
  return engine.inside(image, 'image:NAME', async (container) => {
    const { Env, WorkingDir } = (await container.inspect()).Config;
    const variable = (name: string): string | undefined =>
      Env?.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
    const places = [variable('CATALINA_BASE'), variable('CATALINA_HOME'), WorkingDir, USUAL_TOMCAT];
    for (const tomcat of places.flatMap((place) => place || [])) {
      const root = `${tomcat}/webapps/ROOT`;
      const settings = (await readFile(container, `${root}/WEB-INF/conf/appNG.properties`))?.toString('latin1');
      if (settings === undefined) continue;
      const jars = [
        ...(await namesIn(container, `${tomcat}/lib`)),
        ...(await namesIn(container, `${root}/WEB-INF/lib`)),
      ];
      return { image, tomcat, root, settings, jars };
    }
    return { image, tomcat: USUAL_TOMCAT, root: `${USUAL_TOMCAT}/webapps/ROOT`, settings: undefined, jars: [] };
  });
}

/** Whether a JDBC URL leads to a database that goes with the container. */
export function isInside(jdbcUrl: string): boolean {
  return isLoopback(/^jdbc:[\w:]+\/\/([^:/;]+)/.exec(jdbcUrl)?.[1] ?? '');
}

export function releaseOf({ image, jars, root }: ImageFacts): string {
  const release = jars.map((jar) => /^appng-core-(\d.*)\.jar$/.exec(jar)?.[1]).find(Boolean);
  if (release) return release;
  throw new TargetError(
    `The image ${image} has no unpacked appNG in ${root}, so it cannot be given a database.`,
    'Leave out --database, and set it up with --image-env or --image-file.',
  );
}

/** Nothing where appNG is not unpacked in it. */
export async function buildInImage(image: string, { progress }: ServerOptions): Promise<Build | undefined> {
  const reaper = new Reaper();
  try {
    const engine = await Engine.connect(reaper, progress);
    const facts = await lookInto(image, engine);
    if (!facts.jars.some((jar) => jar.startsWith('appng-core-'))) return undefined;
    const folders = [facts.root, `${facts.tomcat}/webapps/appNGizer`].map((webapp) => `${webapp}/WEB-INF`);
    const read = (container: Parameters<typeof filesIn>[0]): Promise<Build> =>
      readBuild(
        releaseOf(facts),
        folders.map((folder) => filesIn(container, folder)),
      );
    return await engine.inside(image, 'image:NAME', read);
  } finally {
    await reaper.close();
  }
}
