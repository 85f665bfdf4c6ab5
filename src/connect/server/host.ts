import type { Instance } from './boot.js';
import type { Database, DatabaseServerKind } from './database/database.js';
import type { JavaRange } from './java/fit.js';
import type { Reaper } from './reaper/reaper.js';
import type { Ports } from './tomcat/config.js';

export interface Tomcat extends Instance {
  originOf(port: number): string;
  /** `path` is the server's own, and absolute. */
  hasFile(path: string): Promise<boolean>;
  /** Ends it at once. Its database server stays. */
  stop(): Promise<void>;
}

export interface Runtime {
  readonly java: number;
  readonly description: string;
  launch(folder: string, jvmOptions: readonly string[]): Promise<Tomcat>;
}

/** Where Tomcat runs: on local Java or in a container. */
export interface Host {
  /** The address that Tomcat binds. */
  readonly address: string;
  readonly ports: Ports;
  readonly reaper: Reaper;
  startDatabase(kind: DatabaseServerKind): Promise<Database>;
  /** The folder of Tomcat as the server sees it. */
  homeOf(folder: string): string;
  /** Throws if it has no Java in that range. */
  runtimeFor(range: JavaRange): Promise<Runtime>;
}
