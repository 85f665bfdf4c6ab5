import { FILE_PROBE, LOG_PROBE, PLATFORM_PROBE, probeOf } from '../util/http/probe.js';
import { Reply } from './client/reply.js';
import type { Conversation } from './conversation.js';

/** What a scenario can do to a server beside calling it. In a replay none of it waits. */
export class ServerControls {
  constructor(private readonly conversation: Pick<Conversation, 'control' | 'send'>) {}

  /**
   * Asks the platform for a page, at the server's own address, as a visitor of that host. With `awaited` it asks again
   * for up to 30 s until that status comes. Needs the access `disposable`.
   */
  async visit(host: string, path: string, awaited?: number): Promise<Reply<never>> {
    return new Reply(await this.conversation.send(probeOf(PLATFORM_PROBE, path, { host }, awaited)));
  }

  /** 200 if appNG's root folder has this file or folder, else 404. Skips the scenario on a running server. */
  async file(path: string, awaited?: number): Promise<Reply<never>> {
    return new Reply(await this.conversation.send(probeOf(FILE_PROBE, path, {}, awaited)));
  }

  /** The first match in what the server has logged during this scenario. Only `jvm:` and `docker:` tell. */
  async logged(pattern: RegExp): Promise<string | undefined> {
    const step = await this.conversation.send(probeOf(LOG_PROBE, `/${encodeURIComponent(pattern.source)}`, {}));
    return step.succeeded ? step.received.text : undefined;
  }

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
