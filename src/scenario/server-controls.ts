import type { Stage } from './stage.js';

/** What a scenario can do to a server beside calling it. In a replay none of it waits. */
export class ServerControls {
  constructor(private readonly stage: Stage) {}

  /** Runs `work` while the database cannot be reached. Needs `throw-away`. */
  async withoutDatabase<T>(work: () => Promise<T>): Promise<T> {
    await this.stage.setDatabaseCut(true);
    try {
      return await work();
    } finally {
      await this.stage.setDatabaseCut(false);
    }
  }

  /** Waits until the platform is back after a reload, and logs in again. */
  awaitRestart(): Promise<void> {
    return this.stage.awaitRestart();
  }

  pause(milliseconds: number): Promise<void> {
    return this.stage.pause(milliseconds);
  }
}
