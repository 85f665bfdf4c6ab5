import type { LogWords } from '../mask/log-words.js';
import type { NameRules, SecretNames } from '../mask/secret-names.js';
import type { TargetError } from '../util/errors.js';
import type { Progress } from '../util/progress.js';
import type { Instance } from './boot.js';
import type { Mapping } from './build/handlers.js';
import type { Database, DatabaseServerKind } from './database/database.js';
import type { JavaRange } from './java/fit.js';
import type { Reaper } from './reaper/reaper.js';
import type { Ports } from './tomcat/config.js';

/** A server that the harness has started, from a WAR or from an image. */
export interface StartedServer {
  readonly url: string;
  readonly secret: string;
  readonly databasePassword?: string;
  /** The folder, as the server sees it, that holds the numbered `repositories`. */
  readonly home: string;
  readonly logWords: LogWords;
  readonly java?: string;
  /** Where it is known. */
  readonly database?: string;
  /** It has stopped, or its log shows that waiting will not help. */
  hasGivenUp(): Promise<boolean>;
  /** Saves the log, and makes an error with the reason from it. */
  failure(what: string): Promise<TargetError>;
  isRunning(): Promise<boolean>;
  /** Nothing where its Spring cannot be asked. */
  mappings(): Promise<Mapping[] | undefined>;
  /** `path` lies below appNG's root folder. */
  hasFile(path: string): Promise<boolean>;
  setDatabaseCut?(cut: boolean): Promise<void>;
  /** What it has logged since the last call, unmasked. `isAwaited` tells that something is likely on its way. */
  takeLog?(isAwaited: boolean): Promise<string>;
  stop(): Promise<void>;
}

/** How to start a server, as the user has asked for it. */
export interface ServerOptions extends NameRules {
  /** In place of the rules `mask` and `unmask`, for a caller that asks afterwards what was masked. */
  readonly secretNames?: SecretNames;
  readonly showData?: boolean;
  readonly progress: Progress;
  /** Where a server's log and coverage data go. */
  readonly reports: string;
  readonly database?: string;
  /** This run has filled the database itself. */
  readonly isRestart?: boolean;
  readonly mavenRepo?: string;
  readonly baseImage?: string;
  readonly databaseImage?: string;
  readonly imagePort?: number;
  readonly imageEnv?: readonly string[];
  readonly imageFile?: readonly string[];
  /** The shared secret, from a program or in place of a random one. */
  readonly secret?: string;
  readonly serverCoverage?: boolean;
  /** JaCoCo's agent notes which code each scenario runs. */
  readonly isTraced?: boolean;
  /** A file of appNG's settings. */
  readonly properties?: string;
  readonly jvmOption?: readonly string[];
  readonly debugPort?: number;
  /** Its database can be cut, which only scenarios need. The relay that this takes slows down every query. */
  readonly relayed?: boolean;
  /** It runs someone's applications, and its messaging is left as the release has it. */
  readonly isRehearsal?: boolean;
  /** Makes what confines it, on local Java. */
  guardFor?(reaper: Reaper): Promise<Confinement>;
}

export interface Tomcat extends Instance {
  originOf(port: number): string;
  takeLog(isAwaited: boolean): Promise<string>;
  /** `path` is the server's own, and absolute. */
  hasFile(path: string): Promise<boolean>;
  /** Ends it at once. Its database server stays. */
  stop(): Promise<void>;
}

export interface Runtime {
  readonly java: number;
  readonly description: string;
  /** `classes` is a folder for the class path, on local Java. */
  launch(folder: string, jvmOptions: readonly string[], classes?: string): Promise<Tomcat>;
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

/** What a JVM may touch. */
export interface Bounds {
  readonly folder: string;
  /** As `host:port`. */
  readonly peers: readonly string[];
  /** Those that it may listen on. */
  readonly ports: readonly number[];
  /** With these it may read only the system's folders, and never in these. */
  readonly forbidden?: readonly string[];
  /** Files that it may read all the same. */
  readonly readable?: readonly string[];
}

/** Keeps a JVM within bounds. */
export interface Confinement {
  /** A folder for the class path. */
  readonly classes: string;
  optionsFor(java: number, bounds: Bounds): string[];
  /** What it has refused. */
  attempts(): { readonly kind: string; readonly target: string }[];
}
