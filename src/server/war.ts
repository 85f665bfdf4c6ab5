import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { reasonOf, UsageError } from '../util/errors.js';
import { readFromZip } from '../util/files/zip.js';
import { compareReleases, OLDEST_SUPPORTED } from '../util/release.js';
import { webappAt } from './build/webapp.js';
import { artifact, fileNameOf } from './maven/artifact.js';
import { PUBLISHED_RELEASES } from './maven/pins.js';
import type { MavenRepository } from './maven/repository.js';

export type WarSource = { readonly release: string } | { readonly file: string };

/** An appNG distribution. */
export interface War {
  readonly release: string;
  readonly file: string;
  readonly sha256: string;
  /** Of a snapshot from a mirror. */
  readonly build?: string;
  /** Up to 1.21.x appNGizer is a web application of its own. */
  readonly appngizerFile?: string;
  readonly xsd: Buffer;
  /** The Java that its classes were compiled for. */
  readonly compiledFor: number;
}

const CORE_JAR = /^WEB-INF\/lib\/appng-core-(\d.*)\.jar$/;
const XSD_JAR = /^WEB-INF\/lib\/appng-appngizer-jaxb-.*\.jar$/;

async function reading<T>(file: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw new UsageError(
      `${file} is not an appNG WAR: ${reasonOf(error)}`,
      'Give the appng-application WAR of a release, or the folder that it is exploded in.',
    );
  }
}

function releaseIn(file: string): Promise<string> {
  return reading(file, async () => {
    const release = (await webappAt(file).names()).map((name) => CORE_JAR.exec(name)?.[1]).find(Boolean);
    if (!release) throw new Error('it holds no WEB-INF/lib/appng-core jar');
    if (compareReleases(release, OLDEST_SUPPORTED) < 0) throw new Error(`${release} is older than ${OLDEST_SUPPORTED}`);
    return release;
  });
}

function xsdIn(file: string): Promise<Buffer | undefined> {
  return reading(file, async () => {
    const jar = (await webappAt(file).names()).find((name) => XSD_JAR.test(name));
    return jar === undefined ? undefined : readFromZip(await webappAt(file).read(jar), 'appngizer.xsd');
  });
}

/** JVMS 4.1: the major version of a class file is Java's feature version plus 44. */
function compiledForIn(file: string, release: string): Promise<number> {
  return reading(file, async () => {
    const jar = await webappAt(file).read(`WEB-INF/lib/appng-core-${release}.jar`);
    return (await readFromZip(jar, 'org/appng/core/controller/PlatformStartup.class')).readUInt16BE(6) - 44;
  });
}

async function fileOf(source: WarSource, maven: MavenRepository): Promise<Pick<War, 'file' | 'build'>> {
  if ('file' in source) {
    const isFolder = statSync(source.file, { throwIfNoEntry: false })?.isDirectory();
    // An installation's folder may hold its database, which a server would start on.
    if (isFolder && existsSync(join(source.file, 'WEB-INF/database')))
      throw new UsageError(
        `${source.file} is an installation with a database.`,
        'Give a WAR, or the folder that Maven has exploded it in.',
      );
    if (isFolder !== undefined) return { file: source.file };
    throw new UsageError(
      `There is no file ${source.file}.`,
      /^[\w./-]{2,}:[\w.-]+$/.test(source.file)
        ? `To start an image, give image:${source.file}.`
        : `Give a WAR file or one of ${PUBLISHED_RELEASES.join(', ')}.`,
    );
  }
  const wanted = artifact(`org.appng:appng-application:${source.release}:war`);
  if (await maven.knows(wanted)) return maven.resolve(wanted);
  throw new UsageError(
    `appNG ${source.release} is not a published release. These are: ${PUBLISHED_RELEASES.join(', ')}.`,
    'For another, give its WAR file (jvm:FILE.war) or a repository that holds it (--maven-repo).',
  );
}

async function secondWar(file: string, release: string, maven: MavenRepository): Promise<string> {
  const wanted = artifact(`org.appng:appng-appngizer:${release}:war`);
  if (await maven.knows(wanted)) return maven.get(wanted);
  throw new UsageError(`${file} holds no appNGizer.`, `Put ${fileNameOf(wanted)} beside it.`);
}

export async function resolveWar(source: WarSource, maven: MavenRepository): Promise<War> {
  const { file, build } = await fileOf(source, maven);
  const release = await releaseIn(file);
  const war = {
    release,
    file,
    build,
    sha256: await webappAt(file).hash(),
    compiledFor: await compiledForIn(file, release),
  };
  const ownXsd = await xsdIn(file);
  if (ownXsd) return { ...war, xsd: ownXsd };
  const beside = join(dirname(file), `appng-appngizer-${release}.war`);
  const appngizerFile = 'file' in source && existsSync(beside) ? beside : await secondWar(file, release, maven);
  const xsd = await xsdIn(appngizerFile);
  if (!xsd) throw new UsageError(`${appngizerFile} is not an appNGizer WAR.`, `Replace it with that of ${release}.`);
  return { ...war, appngizerFile, xsd };
}
