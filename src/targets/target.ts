import { join } from 'node:path';
import type { Standard } from '../contract/checks/step.js';
import { Contract } from '../contract/contract.js';
import type { Declaration, Extension } from '../contract/extension.js';
import type { Making } from '../recordings/expectations.js';
import type { Lack, Origin, Take } from '../recordings/recording.js';
import type { NewTake } from '../recordings/save.js';
import type { Scenario } from '../scenarios/scenario.js';
import type { Stage } from '../scenarios/stage.js';
import type { Mapping } from '../server/build/handlers.js';
import type { ServerOptions, StartedServer } from '../server/started.js';
import type { ServerCoverage } from '../server/tomcat/jacoco.js';
import { OWN_XSD } from '../store/holding.js';
import { readUserFile } from '../util/files/read.js';
import type { Connection } from '../util/http/connection.js';
import type { Exchange } from '../util/http/exchange.js';
import { ownSchemaOf, schemaOfRelease } from '../util/xml/catalog.js';
import { Schema } from '../util/xml/schema.js';
import type { Monitored } from './sites/monitor.js';

export interface TargetOptions extends ServerOptions {
  readonly schema?: string;
  /** What the project declares. */
  readonly operations?: readonly Declaration[];
  /** So many throw-away servers are started, or so many reading scenarios run at once on a running one. */
  readonly servers?: number;
  readonly secretFile?: string;
  /** For every target but the first. */
  readonly newSecretFile?: string;
  readonly write?: boolean;
  readonly disposable?: boolean;
  readonly repositoryDir?: string;
  /** How many seconds an exchange may take. */
  readonly timeout?: number;
}

/** Why a scenario does not run. */
export interface Absence {
  readonly outcome: 'skipped' | 'not-recorded';
  readonly reason: string;
}

/** What runs one scenario at a time. */
export type Worker = Pick<Target, 'stage' | 'makingOf' | 'takeCoverage' | 'boot'>;

/** Something that scenarios run against: a server or a recording. */
export interface Target {
  readonly label: string;
  readonly origin: Origin;
  readonly standard: Standard;
  /** Of a server that outlives the run, for the commands in reports. */
  readonly url?: string;
  omit(scenario: Scenario): Absence | undefined;
  stage(scenario: Pick<Scenario, 'id'>): Stage;
  /** Of a recording: how the scenario's cassette, which has these exchanges, was made. */
  makingOf?(scenario: Pick<Scenario, 'id'>, exchanges: readonly Exchange[]): Making | undefined;
  readonly lack?: Lack;
  /** It is a recording that comes with the harness, judged by its own XSD. */
  readonly isShipped?: boolean;
  /** It is fresh, so what a scenario sees may depend on those before it, and their order is the harness's to keep. */
  readonly isFresh?: boolean;
  /** Where further scenarios can run meanwhile. Each may still be starting. */
  readonly workers?: readonly Promise<Worker>[];
  /** Starts further servers, up to that many in all. */
  withServers?(servers: number): Pick<Target, 'workers'>;
  /** Of a live target. */
  readonly connection?: Connection;
  /** The operations that its Spring maps, where that can be asked. */
  readonly mappings?: readonly Mapping[];
  /** Of a traced one: appNG's classes that its servers have loaded so far. */
  loadedClasses?(): Promise<string[]>;
  /** The server, if the harness has started it. */
  readonly started?: StartedServer;
  /** Of a running server: throws if appNGizer has stopped answering. */
  demandHome?(): Promise<void>;
  /** Of a running server: what it shows of its sites. */
  monitor?(): Promise<Monitored>;
  /** Of a throw-away server: its masked log up to the login and, if it is traced, JaCoCo's data and the loaded classes. */
  readonly boot?: { readonly log: string; readonly coverage?: Buffer; readonly classes?: readonly string[] };
  /** Of a traced one: JaCoCo's data since the last call. */
  takeCoverage?(): Promise<Buffer>;
  serverCoverage?(): Promise<ServerCoverage>;
  close(): Promise<void>;
}

export const skipped = (reason: string): Absence => ({ outcome: 'skipped', reason });

export function schemaInFile(file: string): Schema {
  return new Schema(readUserFile(file, 'XSD'), file);
}

/** The XSD is the user's, or else the target's own, or else the catalog's. */
export function standardOf(release: string, userSchema?: Schema, own?: () => Schema): Standard {
  return { contract: new Contract(release), schema: userSchema ?? own?.() ?? schemaOfRelease(release) };
}

export function standardOfTake(
  { origin, ownSchema, folder, departures, features }: Take,
  userSchema?: Schema,
): Standard {
  const own = ownSchema ? (): Schema => schemaInFile(join(folder, OWN_XSD)) : undefined;
  return extended(standardOf(origin.release, userSchema, own), { departures, features });
}

export function extended({ contract, schema }: Standard, more: Extension): Standard {
  const given = Object.entries(more).filter(([, value]) => value !== undefined);
  return { contract: new Contract(contract.release, { ...contract.extension, ...Object.fromEntries(given) }), schema };
}

/** What a recording keeps of the server that answered. */
export function takeOn({
  origin,
  standard,
}: Pick<Target, 'origin' | 'standard'>): Pick<NewTake, 'origin' | 'ownSchema' | 'departures' | 'features'> {
  const { departures, features } = standard.contract.extension;
  const departs = departures && Object.values(departures).flat().length > 0;
  return {
    origin,
    ownSchema: ownSchemaOf(standard.schema, origin.release),
    departures: departs ? departures : undefined,
    features,
  };
}
