import { type Exchange, type HttpRequest, type HttpResponse, headerOf, mapHeaders } from '../../base/http/exchange.js';
import { editText } from '../../base/xml/encoding.js';
import { StandIns } from '../../connect/mask/stand-ins.js';
import { editXmlValues } from '../../connect/mask/xml-text.js';

const SESSION = /\{\{session-\d+\}\}/g;

/** Only a database has an id. */
function withIds(xml: string, edit: (id: string) => string): string {
  return editXmlValues(xml, { text: (raw) => raw, attribute: (raw, name) => (name === 'id' ? edit(raw) : raw) });
}

function idsIn({ body }: HttpResponse): string[] {
  const ids: string[] = [];
  withIds(body.toString(), (id) => {
    ids.push(id);
    return id;
  });
  return ids;
}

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
    const inXml = (text: string): string => this.standIns.fill(withIds(text, (id) => this.ids.get(id) ?? id));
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
    pairUp(this.ids, idsIn(old), idsIn(now));
  }
}
