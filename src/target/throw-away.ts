import { basename, join } from 'node:path';
import { parseServerUrl } from '../http/address.js';
import { Connection } from '../http/connection.js';
import { WRITE_SECONDS } from '../http/live-transport.js';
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
    relayed: options.relayed,
    logFile: join(options.reports, 'server.log'),
    maven: new MavenRepository(mavenSettings(options.mavenRepo), progress),
  });
}

export function describeServer(
  { war, java, database }: ThrowAwayServer,
  schema: Schema | undefined,
): Pick<Target, 'origin' | 'standard'> {
  const own = (): Schema => new Schema(war.xsd, `the XSD in ${basename(war.appngizerFile ?? war.file)}`);
  return {
    origin: { release: war.release, build: war.build, artifactSha256: war.sha256, java, database },
    standard: standardOf(war.release, schema, own),
  };
}

export async function openThrowAway(
  spec: ThrowAwaySpec,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const server = await startThrowAwayWith(spec, { relayed: true, ...options });
  const connection = new Connection(
    { base: parseServerUrl(server.url).base },
    server.secret,
    // With its database cut, appNG takes up to a minute for a read too.
    { seconds: options.timeout ?? WRITE_SECONDS },
  );
  const close = (): Promise<void> => connection.close().finally(server.stop);
  try {
    await connection.logIn();
    let usedFolders = 0;
    return {
      label: spec.label,
      ...describeServer(server, schema),
      omit: ({ needs = [] }) =>
        needs.includes('database-server') && server.database === 'hsql'
          ? { outcome: 'skipped', reason: 'needs --database mariadb or postgres' }
          : undefined,
      stage() {
        const folder = usedFolders;
        const repositoryFolder = `${server.home}/repositories/${folder % REPOSITORY_FOLDERS}`;
        // Not every package can be deleted, so the next stage gets an empty folder.
        const onUpload = (): void => {
          usedFolders = folder + 1;
        };
        return new LiveStage({
          connection,
          server,
          repositoryFolder,
          secretNames: options.secretNames,
          isDisposable: true,
          owe: (): void => {},
          onUpload,
        });
      },
      serverCoverage: options.serverCoverage ? () => server.coverage(options.reports) : undefined,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
