import { TargetError } from '../../../base/errors.js';
import { isLoopback } from '../../../base/http/address.js';
import { namesIn, readFile } from '../engine/contents.js';
import type { Engine } from '../engine/engine.js';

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

/** The last one counts, as in Java. */
export function settingIn(settings: string | undefined, key: string): string | undefined {
  const lines = (settings ?? '').split(/\r?\n/).map((line) => /^\s*([^#!\s=:]+)\s*[=:]\s*(.*?)\s*$/.exec(line));
  const value = lines.findLast((line) => line?.[1] === key)?.[2];
  return value?.replace(
    /\\u([\da-f]{4})|\\(.)/gi,
    (_, code, plain) => plain ?? String.fromCharCode(Number.parseInt(code, 16)),
  );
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
