import type { TargetError } from '../../base/errors.js';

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
