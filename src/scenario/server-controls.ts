import type { Conversation } from './conversation.js';

/** What a scenario can do to a server beside calling it. In a replay none of it waits. */
export class ServerControls {
  constructor(private readonly conversation: Pick<Conversation, 'control'>) {}

  /** Runs `work` while the database cannot be reached. Needs `throw-away`. */
  async withoutDatabase<T>(work: () => Promise<T>): Promise<T> {
    await this.conversation.control('cut-database');
    try {
      return await work();
    } finally {
      await this.conversation.control('mend-database');
    }
  }

  /** Waits until the platform is back after a reload, and logs in again. */
  awaitRestart(): Promise<void> {
    return this.conversation.control('await-restart');
  }

  pause(milliseconds: number): Promise<void> {
    return this.conversation.control('pause', milliseconds);
  }
}
