import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { copyFile, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { saveFile } from '../../store/file.js';
import { amongReports, COVERAGE_FILES } from '../../store/reports-folder.js';
import { findJava } from '../java/find.js';
import { type Artifact, artifact } from '../maven/artifact.js';
import type { MavenRepository } from '../maven/repository.js';

export const AGENT: Artifact = artifact('org.jacoco:org.jacoco.agent:0.8.12:jar:runtime');
export const REPORTER: Artifact = artifact('org.jacoco:org.jacoco.cli:0.8.12:jar:nodeps');
/** JaCoCo's header and an empty session, by whose name the store tells these files from those of a project's own tests. */
const OWN_SESSION = Buffer.from(`\x01\xc0\xc0\x10\x07\x10\x00\x0eappng-contract${'\0'.repeat(16)}`, 'latin1');
const CONTROLLERS = 'org.appng.appngizer.controller';

export interface LineCoverage {
  readonly hit: number;
  readonly total: number;
}

/** Lines run in appNGizer's controller package. */
export interface ServerCoverage extends LineCoverage {
  readonly classes: readonly (LineCoverage & { readonly name: string })[];
}

/** Puts the agent into the folder of Tomcat and returns the JVM option that loads it. */
export async function addAgent(folder: string, home: string, maven: MavenRepository): Promise<string> {
  // The report needs local Java even for a container; find that out before the run, not after.
  findJava();
  await copyFile(await maven.get(AGENT), join(folder, 'bin/jacoco.jar'));
  return `-javaagent:${home}/bin/jacoco.jar=output=none,includes=org.appng.*,classdumpdir=${home}/temp/classes`;
}

export async function runJacoco(args: readonly string[], maven: MavenRepository): Promise<void> {
  await promisify(execFile)(findJava().command, ['-jar', await maven.get(REPORTER), ...args]);
}

async function appngizerClasses(folder: string): Promise<string> {
  const secondWar = join(folder, 'webapps/appNGizer/WEB-INF/classes');
  if (existsSync(secondWar)) return secondWar;
  const libraries = join(folder, 'webapps/ROOT/WEB-INF/lib');
  return join(libraries, (await readdir(libraries)).find((jar) => /^appng-appngizer-\d/.test(jar)) ?? '');
}

/** Writes JaCoCo's data and reports to `out`, and sums up the controllers. */
export async function reportCoverage(
  data: Buffer,
  folder: string,
  out: string,
  maven: MavenRepository,
): Promise<ServerCoverage> {
  const [exec = '', csv = '', xml = ''] = COVERAGE_FILES.map((name) => join(folder, name));
  await writeFile(exec, Buffer.concat([OWN_SESSION, data]));
  const report = ['report', exec, '--classfiles', await appngizerClasses(folder), '--csv', csv, '--xml', xml];
  await runJacoco(report, maven);
  for (const name of COVERAGE_FILES)
    saveFile(amongReports(out, name, 'coverage report'), await readFile(join(folder, name)), false);
  const [header = [], ...rows] = (await readFile(csv, 'utf8'))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const cell = (row: string[], column: string): string => row[header.indexOf(column)] ?? '';
  const classes = rows
    .filter((row) => cell(row, 'PACKAGE') === CONTROLLERS)
    .map((row) => {
      const hit = Number(cell(row, 'LINE_COVERED'));
      return { name: cell(row, 'CLASS'), hit, total: hit + Number(cell(row, 'LINE_MISSED')) };
    });
  const sum = (key: keyof LineCoverage): number => classes.reduce((total, entry) => total + entry[key], 0);
  return { hit: sum('hit'), total: sum('total'), classes };
}
