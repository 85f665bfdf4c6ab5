import type { Step } from '../checks/step.js';
import { type Exchange, type HttpRequest, headerOf, mapHeaders } from '../http/exchange.js';
import { relocated } from '../http/relocate.js';
import { REPOSITORY_FOLDER } from '../mask/placeholders.js';
import type { Stage } from '../scenario/stage.js';
import { editText } from '../xml/encoding.js';

const SESSION = /\{\{session-\d+\}\}/g;
const DATABASE_ID = /(?<=<(?:\w+:)?database\b[^>]*\sid=")\d+/g;

/** Sends a client's recorded requests to another server, with that server's sessions, ids and folder in them. */
export class Resender {
  private readonly sessions = new Map<string, string>();
  private readonly ids = new Map<string, string>();
  private latestSession: string | undefined;
  private folder: string | undefined;

  constructor(private readonly stage: Stage) {}

  async send(recorded: Exchange): Promise<Exchange> {
    const answered = await this.stage.exchange(this.adapted(recorded.request));
    this.learn(recorded, answered);
    if (recorded.request.path.startsWith('/platform/reload') && answered.response.status < 400)
      await this.stage.awaitRestart();
    const back = <T extends Step['request' | 'response']>(message: T): T =>
      this.folder ? relocated(message, `>file:${REPOSITORY_FOLDER}<`, `>${this.folder}<`) : message;
    return { request: back(answered.request), response: back(answered.response) };
  }

  private adapted(request: HttpRequest): HttpRequest {
    const session = (name: string): string => this.sessions.get(name) ?? this.latestSession ?? name;
    const inXml = (text: string): string =>
      text
        .replace(DATABASE_ID, (id) => this.ids.get(id) ?? id)
        // The real hash was never stored, and appNG would take its placeholder for a clear password.
        .replace(/\{\{hash-(\d+)\}\}/g, (_, number: string) => `$2a$04$${number.padStart(53, '.')}`)
        .replace(/(?<=uri>)file:[^<]*/, (uri) => {
          if (!this.stage.hasRepositoryFolder) return uri;
          this.folder = uri;
          return `file:${REPOSITORY_FOLDER}`;
        });
    return {
      ...request,
      path: request.path.replace(/(?<=\/database\/)\d+/, (id) => this.ids.get(id) ?? id),
      headers: mapHeaders(request.headers, (value) => value.replace(SESSION, session)),
      body: request.path.includes('/upload') ? request.body : editText(request.body, inXml),
    };
  }

  private learn({ response: old }: Exchange, { response: now }: Exchange): void {
    const pair = (
      into: Map<string, string>,
      before: readonly string[] | null,
      after: readonly string[] | null,
    ): void => {
      for (const [place, value] of (before ?? []).entries()) if (after?.[place]) into.set(value, after[place]);
    };
    const [before, after] = [old, now].map((response) => headerOf(response, 'set-cookie')?.match(SESSION) ?? null);
    pair(this.sessions, before ?? null, after ?? null);
    this.latestSession = after?.[0] ?? this.latestSession;
    pair(this.ids, old.body.toString().match(DATABASE_ID), now.body.toString().match(DATABASE_ID));
  }
}
