import { holdsSummary } from '../mask/binary.js';
import { REPOSITORY_FOLDER, StandIns } from '../mask/placeholders.js';
import { editXmlValues } from '../mask/xml-text.js';
import type { BuiltPackage } from '../scenarios/package.js';
import type { Stage } from '../scenarios/stage.js';
import type { Folders } from '../snapshots/fill-packages.js';
import type { Exchange, HttpRequest, HttpResponse } from '../util/http/exchange.js';
import { headerOf, mapHeaders, relocated } from '../util/http/exchange.js';
import { editText } from '../util/xml/encoding.js';
import { escapeXml, unescapeXml } from '../util/xml/tree.js';
import { Uploads } from './uploads.js';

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
  readonly uploads: Uploads;

  constructor(packages?: readonly BuiltPackage[]) {
    this.uploads = new Uploads(this.standIns, packages);
  }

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
      body:
        request.path.includes('/upload') || holdsSummary(request)
          ? this.uploads.filled(request).body
          : editText(request.body, inXml),
    };
  }

  learn({ response: old }: Exchange, { response: now }: Exchange): void {
    const [before, after] = [old, now].map((response) => headerOf(response, 'set-cookie')?.match(SESSION) ?? []);
    pairUp(this.sessions, before, after);
    this.latestSession = after?.[0] ?? this.latestSession;
    pairUp(this.ids, idsIn(old), idsIn(now));
  }
}

/** Sends a client's recorded requests to another server, with that server's sessions, ids and folders in them. */
export class Resender {
  private readonly rewriter: Rewriter;
  /** A running server has one folder for all. This is the URI that was last moved there. */
  private moved: string | undefined;

  /** Without `folders` the server is a running one. */
  constructor(
    private readonly stage: Stage,
    private readonly folders: Folders | undefined,
    packages: readonly BuiltPackage[] | undefined,
  ) {
    this.rewriter = new Rewriter(packages);
  }

  get notes(): string[] {
    return this.rewriter.uploads.notes;
  }

  async send(recorded: Exchange): Promise<Exchange> {
    const answered = await this.stage.exchange(this.withOwnFolder(this.rewriter.rewrite(recorded.request)));
    this.rewriter.learn(recorded, answered);
    if (recorded.request.path.startsWith('/platform/reload') && answered.response.status < 400)
      await this.stage.awaitRestart();
    return {
      request: holdsSummary(recorded.request)
        ? { ...answered.request, body: recorded.request.body }
        : this.withRecordedFolders(answered.request),
      response: this.withRecordedFolders(answered.response),
    };
  }

  private withOwnFolder(request: HttpRequest): HttpRequest {
    if (!this.stage.hasRepositoryFolder || request.path.includes('/upload')) return request;
    const moved = (raw: string): string => {
      this.moved = unescapeXml(raw);
      return this.folders?.of(this.moved) ?? `file:${REPOSITORY_FOLDER}`;
    };
    const edit = (xml: string): string =>
      editXmlValues(xml, {
        attribute: (raw) => raw,
        text: (raw, { name }) => (name === 'uri' && raw.startsWith('file:') ? moved(raw) : raw),
      });
    return { ...request, body: editText(request.body, edit) };
  }

  private withRecordedFolders<T extends HttpRequest | HttpResponse>(message: T): T {
    const pairs = this.folders?.given ?? (this.moved ? [[this.moved, `file:${REPOSITORY_FOLDER}`] as const] : []);
    return [...pairs].reduce(
      (each, [recorded, own]) => relocated(each, `>${own}<`, `>${escapeXml(recorded)}<`),
      message,
    );
  }
}
