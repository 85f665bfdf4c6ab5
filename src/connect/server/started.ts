import type { TargetError } from '../../base/errors.js';
import type { Progress } from '../../base/progress.js';

/** A server that the harness has started, from a WAR or from an image. */
export interface StartedServer {
  readonly url: string;
  readonly secret: string;
  readonly databasePassword?: string;
  /** The folder, as the server sees it, that holds the numbered `repositories`. */
  readonly home: string;
  readonly java?: string;
  /** Where it is known. */
  readonly database?: string;
  /** It has stopped, or its log shows that waiting will not help. */
  hasGivenUp(): Promise<boolean>;
  /** Saves the log, and makes an error with the reason from it. */
  failure(what: string): Promise<TargetError>;
  isRunning(): Promise<boolean>;
  /** `path` lies below appNG's root folder. */
  hasFile(path: string): Promise<boolean>;
  setDatabaseCut?(cut: boolean): Promise<void>;
  stop(): Promise<void>;
}

/** How to start a server, as the user has asked for it. */
export interface ServerOptions {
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
  /** Its database can be cut, which only scenarios need. The relay that this takes slows down every query. */
  readonly relayed?: boolean;
}
