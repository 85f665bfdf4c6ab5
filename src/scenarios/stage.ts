import type { Exchange, HttpRequest } from '../util/http/exchange.js';

/** A target as one scenario meets it. All that it hands out is masked. */
export interface Stage {
  /** The database product behind the answers, where it is known. */
  readonly database: string | undefined;
  /** In a replay: all exchanges of the cassette. */
  readonly recorded?: readonly Exchange[];
  /** Whether the server has a folder for packages. */
  readonly hasRepositoryFolder: boolean;
  /** Whether what cannot be removed may be left behind. */
  readonly isDisposable: boolean;
  /** The harness started it, and it goes with the run. */
  readonly isStarted?: boolean;
  /** A removal only tidies up after a scenario. */
  exchange(request: HttpRequest, isRemoval?: boolean): Promise<Exchange>;
  /** A value that the scenario sent, as answers will show it. */
  maskValue(value: string): string;
  setDatabaseCut(cut: boolean): Promise<void>;
  awaitRestart(): Promise<void>;
  pause(milliseconds: number): Promise<void>;
  /** Told what exists on the server and must be removed, as paths to DELETE, before it is made. */
  noteCreated(paths: readonly string[]): void;
  /** Throws if the scenario and its cassette did not match. */
  finish(): void;
}

const nothing = async (): Promise<void> => {};

/** Where no server runs, nothing is cut off, waited for or left behind. */
export const WITHOUT_SERVER: Omit<Stage, 'database' | 'exchange' | 'maskValue' | 'finish'> = {
  hasRepositoryFolder: true,
  isDisposable: true,
  setDatabaseCut: nothing,
  awaitRestart: nothing,
  pause: nothing,
  noteCreated: (): void => {},
};
