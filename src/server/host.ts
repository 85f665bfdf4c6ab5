import type { Instance } from './boot.js';
import type { Database, DatabaseServerKind } from './database/database.js';
import type { Ports } from './tomcat.js';

/** Where a staged Tomcat runs: on local Java or in a container. */
export interface Host {
  readonly description: string;
  /** The address that Tomcat binds. */
  readonly address: string;
  readonly ports: Ports;
  startDatabase(kind: DatabaseServerKind): Promise<Database>;
  /** The staged folder as the server sees it. */
  homeOf(folder: string): string;
  launch(folder: string, jvmOptions: readonly string[]): Promise<Instance & { originOf(port: number): string }>;
}
