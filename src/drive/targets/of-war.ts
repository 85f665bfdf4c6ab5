import { basename, join } from 'node:path';
import { parseServerUrl } from '../../base/http/address.js';
import { Connection } from '../../base/http/connection.js';
import { WRITE_SECONDS } from '../../base/http/live-transport.js';
import { SILENT } from '../../base/progress.js';
import { Schema } from '../../base/xml/schema.js';
import { mavenSettings } from '../../connect/maven/remotes.js';
import { MavenRepository } from '../../connect/maven/repository.js';
import { parseDatabase } from '../../connect/server/database/database.js';
import { startThrowAway, type ThrowAwayOptions, type ThrowAwayServer } from '../../connect/server/throw-away.js';
import type { ServerCoverage } from '../../connect/server/tomcat/jacoco.js';
import { resolveWar, type War } from '../../connect/server/war.js';
import { stagesOn } from './own-server.js';
import type { TargetSpec } from './spec.js';
import { standardOf } from './standard.js';
import type { Target, TargetOptions } from './target.js';

export type ThrowAwaySpec = Extract<TargetSpec, { kind: 'jvm' | 'docker' }>;

export function mavenFor({ mavenRepo, progress }: TargetOptions): MavenRepository {
  return new MavenRepository(mavenSettings(mavenRepo), progress);
}

export function startThrowAwayWith(
  { kind, source }: ThrowAwaySpec,
  options: TargetOptions & Pick<ThrowAwayOptions, 'war'>,
  secret?: string,
): Promise<ThrowAwayServer> {
  const { progress, baseImage, databaseImage, relayed, war } = options;
  return startThrowAway({
    on: kind,
    source,
    war,
    secret,
    progress,
    baseImage,
    databaseImage,
    database: parseDatabase(options.database ?? 'hsql'),
    coverage: options.serverCoverage,
    isRestart: options.isRestart,
    relayed,
    logFile: join(options.reports, 'server.log'),
    maven: mavenFor(options),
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

export interface ThrowAwayTarget extends Target {
  readonly started: ThrowAwayServer;
  readonly connection: Connection;
}

/** Closing the target stops the server. */
export async function targetOn(
  server: ThrowAwayServer,
  label: string,
  { timeout, secretNames }: TargetOptions,
  schema?: Schema,
): Promise<ThrowAwayTarget> {
  // With its database cut, appNG takes up to a minute for a read too.
  const limits = { seconds: timeout ?? WRITE_SECONDS };
  const connection = new Connection({ base: parseServerUrl(server.url).base }, server.secret, limits);
  const close = (): Promise<void> => connection.close().finally(server.stop);
  try {
    await connection.logIn();
    return {
      label,
      ...describeServer(server, schema),
      started: server,
      connection,
      isFresh: true,
      omit: ({ needs = [] }) =>
        needs.includes('database-server') && server.database === 'hsql'
          ? { outcome: 'skipped', reason: 'needs --database mariadb or postgres' }
          : undefined,
      stage: stagesOn(server, connection, { secretNames }),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

export async function openThrowAway(
  spec: ThrowAwaySpec,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const { servers = 1, relayed = true, progress } = options;
  // Once for all, since a snapshot's newest build may change meanwhile.
  let resolved: Promise<War> | undefined;
  const war = (): Promise<War> => {
    resolved ??= resolveWar(spec.source, mavenFor(options));
    return resolved;
  };
  if (servers > 1) progress.note(`Scenarios will run on ${servers} servers side by side`);
  const open = async (place: number): Promise<ThrowAwayTarget> => {
    // Only the last one gets the scenarios that cut the database.
    const own = { ...options, war, relayed: relayed && place === servers - 1, progress: place > 0 ? SILENT : progress };
    return targetOn(await startThrowAwayWith(spec, own), spec.label, options, schema);
  };
  const all = Array.from({ length: servers }, (_, place) => open(place));
  const settled = Promise.allSettled(all);
  const close = async (): Promise<void> => {
    await Promise.all((await settled).map((each) => each.status === 'fulfilled' && each.value.close()));
  };
  try {
    const first = await (all[0] as Promise<ThrowAwayTarget>);
    const serverCoverage = async (): Promise<ServerCoverage> => {
      const data = await Promise.all(all.map(async (each) => (await each).started.coverageData()));
      return first.started.reportCoverage(Buffer.concat(data), options.reports);
    };
    return {
      ...first,
      workers: all.slice(1),
      serverCoverage: options.serverCoverage ? serverCoverage : undefined,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
