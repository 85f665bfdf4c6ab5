import { basename, join } from 'node:path';
import { Connection, parseServerUrl } from '../http/connection.js';
import { MavenRepository } from '../maven/repository.js';
import { mavenSettings } from '../maven/settings.js';
import { parseDatabase } from '../server/database/database.js';
import { REPOSITORY_FOLDERS } from '../server/stage.js';
import { startThrowAway, type ThrowAwayServer } from '../server/throw-away.js';
import { Schema } from '../xml/schema.js';
import { LiveStage } from './live-stage.js';
import type { TargetSpec } from './spec.js';
import { standardOf } from './standard.js';
import type { Target, TargetOptions } from './target.js';

type ThrowAwaySpec = Extract<TargetSpec, { kind: 'jvm' | 'docker' }>;

export function startThrowAwayWith(
  { kind, source }: ThrowAwaySpec,
  options: TargetOptions,
  secret?: string,
): Promise<ThrowAwayServer> {
  const { progress, baseImage, databaseImage } = options;
  return startThrowAway({
    on: kind,
    source,
    secret,
    progress,
    baseImage,
    databaseImage,
    database: parseDatabase(options.database ?? 'hsql'),
    coverage: options.serverCoverage,
    logFile: join(options.reports, 'server.log'),
    maven: new MavenRepository(mavenSettings(options.mavenRepo), progress),
  });
}

export async function openThrowAway(
  spec: ThrowAwaySpec,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const server = await startThrowAwayWith(spec, options);
  const { war } = server;
  const connection = new Connection({ base: parseServerUrl(server.url).base }, server.secret);
  const close = (): Promise<void> => connection.close().finally(server.stop);
  try {
    await connection.logIn();
    let stages = 0;
    return {
      label: spec.label,
      origin: { release: war.release, artifactSha256: war.sha256, java: server.java, database: server.database },
      standard: standardOf(
        war.release,
        schema,
        () => new Schema(war.xsd, `the XSD in ${basename(war.appngizerFile ?? war.file)}`),
      ),
      omit: ({ needs = [] }) =>
        needs.includes('database-server') && server.database === 'hsql'
          ? { outcome: 'skipped', reason: 'needs --database mariadb or postgres' }
          : undefined,
      stage() {
        const repositoryFolder = `${server.home}/repositories/${stages++ % REPOSITORY_FOLDERS}`;
        return new LiveStage({ connection, server, repositoryFolder, isDisposable: true, owe: (): void => {} });
      },
      serverCoverage: options.serverCoverage ? () => server.coverage(options.reports) : undefined,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
