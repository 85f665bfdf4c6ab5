import { basename } from 'node:path';
import type { ThrowAwayServer } from '../server/installation.js';
import { startThrowAway, type ThrowAwaySpec } from '../server/throw-away.js';
import type { ServerCoverage } from '../server/tomcat/jacoco.js';
import { orClose } from '../util/errors.js';
import type { Connection } from '../util/http/connection.js';
import { WRITE_SECONDS } from '../util/http/live-transport.js';
import { unique } from '../util/lists.js';
import { SILENT } from '../util/progress.js';
import { Schema } from '../util/xml/schema.js';
import { maskerFor } from './known-secrets.js';
import { connectionTo, stagesOn } from './own-server.js';
import { skipped, standardOf, type Target, type TargetOptions } from './target.js';

/** A request may rest at a breakpoint. */
const DEBUGGING_SECONDS = 3_600;

export function describeServer(
  { war, java, database }: ThrowAwayServer,
  schema: Schema | undefined,
): Pick<Target, 'origin' | 'standard'> {
  const source = basename(war.appngizerFile ?? war.file);
  const own = (): Schema => new Schema(war.xsd, `the XSD in ${source.endsWith('.war') ? '' : 'the build '}${source}`);
  return {
    origin: { release: war.release, build: war.build, artifactSha256: war.sha256, java, database },
    standard: standardOf(war.release, schema, own),
  };
}

export interface ThrowAwayTarget extends Target {
  readonly started: ThrowAwayServer;
  readonly connection: Connection;
  allCoverage(): Promise<Buffer>;
}

/** Closing the target stops the server. */
export async function targetOn(
  server: ThrowAwayServer,
  label: string,
  { timeout, secretNames, isTraced, debugPort }: TargetOptions,
  schema?: Schema,
): Promise<ThrowAwayTarget> {
  // With its database cut, appNG takes up to a minute for a read too.
  const connection = connectionTo(server, timeout ?? (debugPort ? DEBUGGING_SECONDS : WRITE_SECONDS));
  const close = (): Promise<void> => connection.close().finally(server.stop);
  return orClose(close, async () => {
    await connection.logIn();
    const dumps: Buffer[] = [];
    const takeCoverage = async (): Promise<Buffer> => {
      const dump = await server.takeCoverage();
      dumps.push(dump);
      return dump;
    };
    const log = maskerFor({ connection, server, secretNames }).maskLog(await server.takeLog(false));
    return {
      boot: { log, ...(isTraced && { coverage: await takeCoverage(), classes: await server.loadedClasses() }) },
      takeCoverage: isTraced ? takeCoverage : undefined,
      allCoverage: async () => Buffer.concat([...dumps, await server.takeCoverage()]),

      label,
      ...describeServer(server, schema),
      started: server,
      connection,
      isFresh: true,
      omit: ({ needs = [] }) =>
        needs.includes('database-server') && server.database === 'hsql'
          ? skipped('needs --database mariadb or postgres')
          : undefined,
      stage: stagesOn(server, connection, { secretNames }),
      close,
    };
  });
}

export async function openThrowAway(
  spec: ThrowAwaySpec & { readonly label: string },
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const { servers = 1, relayed = true, progress } = options;
  const all: Promise<ThrowAwayTarget>[] = [];
  const open = async (place: number, isLast: boolean): Promise<ThrowAwayTarget> => {
    // Only the last one gets the scenarios that cut the database.
    const own = { ...options, secret: undefined, relayed: relayed && isLast, progress: place > 0 ? SILENT : progress };
    return targetOn(await startThrowAway(spec, own), spec.label, options, schema);
  };
  const withServers = (total: number): Pick<Target, 'workers'> => {
    if (total > Math.max(1, all.length)) progress.note(`Scenarios will run on ${total} servers side by side`);
    while (all.length < total) all.push(open(all.length, all.length === total - 1));
    void Promise.allSettled(all);
    return { workers: all.slice(1) };
  };
  withServers(servers);
  const close = async (): Promise<void> => {
    await Promise.all((await Promise.allSettled(all)).map((each) => each.status === 'fulfilled' && each.value.close()));
  };
  return orClose(close, async () => {
    const first = await (all[0] as Promise<ThrowAwayTarget>);
    const serverCoverage = async (): Promise<ServerCoverage> => {
      const data = await Promise.all(all.map(async (each) => (await each).allCoverage()));
      return first.started.reportCoverage(Buffer.concat(data), options.reports);
    };
    return {
      ...first,
      workers: all.slice(1),
      withServers,
      loadedClasses: options.isTraced
        ? async () => unique((await Promise.all(all.map(async (each) => (await each).started.loadedClasses()))).flat())
        : undefined,
      serverCoverage: options.serverCoverage ? serverCoverage : undefined,
      close,
    };
  });
}
