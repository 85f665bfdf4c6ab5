import { execFile } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { shorten } from '../../util/text.js';
import { escapeXml } from '../../util/xml/tree.js';
import { type Artifact, isSnapshot } from './artifact.js';

const GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy';
const LIMIT_MINUTES = 30;

/** Maven asks its default repository for no snapshot, not even through a mirror, so the project names that mirror itself. */
function pomWith(mirror: string | undefined): string {
  const repositories = mirror ? `<repository><id>mirrored</id><url>${escapeXml(mirror)}</url></repository>` : '';
  return `<project><modelVersion>4.0.0</modelVersion><groupId>appng-contract</groupId><artifactId>download</artifactId><version>1</version><packaging>pom</packaging><repositories>${repositories}</repositories></project>`;
}

/** The user's own Maven, and what it must be told. */
export interface OwnMaven {
  readonly command: string;
  readonly args: readonly string[];
  readonly project?: string;
  /** The URL of a mirror that stands for every repository. */
  readonly mirror?: string;
}

/** Maven did not come as far as looking for the artifact. */
export class MavenUnusable extends Error {}

/** Maven's local repository is not made for two writers. */
const oneAtATime = pLimit(1);

function run({ command, args }: OwnMaven, more: readonly string[]): Promise<void> {
  // Maven before 3.9 does not read MAVEN_ARGS, so they are given as arguments.
  const options = {
    env: { ...process.env, MAVEN_ARGS: '' },
    timeout: LIMIT_MINUTES * 60_000,
    maxBuffer: 64 * 1024 ** 2,
  };
  return new Promise((resolve, reject) => {
    execFile(command, [...args, ...more], options, (error, stdout, stderr) => {
      if (!error) return resolve();
      if (error.killed) return reject(new Error(`Maven took more than ${LIMIT_MINUTES} minutes`));
      const output = `${stdout}\n${stderr}`.replace(/(?<=:\/\/)[^/\s]*@/g, '');
      const line = /(?<=^\S*\[\S*ERROR\S*\]\S* ).+/m.exec(output)?.[0] ?? output.trim().split('\n')[0] ?? '';
      const [, reason] = /^Failed to execute goal .*? on project download: (.*?)( -> .*)?$/.exec(line) ?? [];
      reject(reason ? new Error(`Maven says: ${shorten(reason, 600)}`) : new MavenUnusable(shorten(line, 300)));
    }).stdin?.end();
  });
}

/** An empty project with the options and extensions of the user's, whose own POM is not to be built. */
async function layOutProject(folder: string, { project, mirror }: OwnMaven): Promise<void> {
  await mkdir(join(folder, '.mvn'));
  await writeFile(join(folder, 'pom.xml'), pomWith(mirror));
  for (const entry of project === undefined ? [] : await readdir(join(project, '.mvn'), { withFileTypes: true })) {
    if (entry.isFile()) await copyFile(join(project ?? '', '.mvn', entry.name), join(folder, '.mvn', entry.name));
  }
}

/** Has Maven resolve an artifact, and hands over a copy. `build` is the name of a deployed snapshot's build. */
export async function resolveByMaven<T>(
  maven: OwnMaven,
  wanted: Artifact,
  take: (file: string, build?: string) => Promise<T>,
): Promise<T> {
  const { groupId, artifactId, version, extension, classifier } = wanted;
  const folder = await mkdtemp(join(tmpdir(), 'appng-contract-'));
  const out = join(folder, 'out');
  try {
    await layOutProject(folder, maven);
    const coordinates = [groupId, artifactId, version, extension, ...(classifier ? [classifier] : [])].join(':');
    const properties = [`-Dartifact=${coordinates}`, `-DoutputDirectory=${out}`, '-Dmdep.useBaseVersion=false'];
    await oneAtATime(() =>
      run(maven, ['-B', '-q', '-U', '--strict-checksums', '-f', join(folder, 'pom.xml'), GOAL, ...properties]),
    );
    const [name = ''] = await readdir(out);
    const build = isSnapshot(wanted)
      ? /^[\w.-]*?-\d{8}\.\d{6}-\d+/.exec(name.slice(artifactId.length + 1))?.[0]
      : undefined;
    return await take(join(out, name), build);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
