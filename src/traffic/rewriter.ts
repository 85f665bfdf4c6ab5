import { type Exchange, type HttpRequest, headerOf, mapHeaders } from '../http/exchange.js';
import { StandIns } from '../mask/stand-ins.js';
import { editText } from '../xml/encoding.js';

const SESSION = /\{\{session-\d+\}\}/g;
const DATABASE_ID = /(?<=<(?:\w+:)?database\b[^>]*\sid=")\d+/g;

function pairUp(into: Map<string, string>, before: readonly string[] = [], after: readonly string[] = []): void {
  for (const [place, value] of before.entries()) if (after[place]) into.set(value, after[place]);
}

/** Makes recorded requests fit another server: its sessions and database ids, and values in place of masked secrets. */
export class Rewriter {
  private readonly standIns = new StandIns();
  private readonly sessions = new Map<string, string>();
  private readonly ids = new Map<string, string>();
  private latestSession: string | undefined;

  rewrite(request: HttpRequest): HttpRequest {
    const session = (name: string): string => this.sessions.get(name) ?? this.latestSession ?? name;
    const inXml = (text: string): string =>
      this.standIns.fill(text.replace(DATABASE_ID, (id) => this.ids.get(id) ?? id));
    // What a gateway or a tracer wanted means nothing to another server.
    const headers = Object.fromEntries(
      Object.entries(request.headers).filter(([, value]) => !String(value).startsWith('{{header-')),
    );
    return {
      ...request,
      path: request.path.replace(/(?<=\/database\/)\d+/, (id) => this.ids.get(id) ?? id),
      headers: mapHeaders(headers, (value) => value.replace(SESSION, session)),
      body: request.path.includes('/upload') ? request.body : editText(request.body, inXml),
    };
  }

  learn({ response: old }: Exchange, { response: now }: Exchange): void {
    const [before, after] = [old, now].map((response) => headerOf(response, 'set-cookie')?.match(SESSION) ?? []);
    pairUp(this.sessions, before, after);
    this.latestSession = after?.[0] ?? this.latestSession;
    pairUp(this.ids, ...[old, now].map(({ body }) => body.toString().match(DATABASE_ID) ?? []));
  }
}
