import { randomBytes } from 'node:crypto';
import { type Exchange, type HttpRequest, headerOf, mapHeaders } from '../http/exchange.js';
import { editText } from '../xml/encoding.js';

const SESSION = /\{\{session-\d+\}\}/g;
const DATABASE_ID = /(?<=<(?:\w+:)?database\b[^>]*\sid=")\d+/g;

/** It meets appNG's default policy, and nobody can guess it. */
export const randomPassword = (): string => `Pw1-${randomBytes(12).toString('hex')}`;

function pairUp(into: Map<string, string>, before: readonly string[] = [], after: readonly string[] = []): void {
  for (const [place, value] of before.entries()) if (after[place]) into.set(value, after[place]);
}

/** Makes recorded requests fit another server: its sessions and database ids, and values in place of masked secrets. */
export class Rewriter {
  /** By their placeholders. */
  readonly passwords = new Map<string, string>();
  private readonly sessions = new Map<string, string>();
  private readonly ids = new Map<string, string>();
  private latestSession: string | undefined;

  rewrite(request: HttpRequest): HttpRequest {
    const session = (name: string): string => this.sessions.get(name) ?? this.latestSession ?? name;
    const inXml = (text: string): string =>
      text
        .replace(DATABASE_ID, (id) => this.ids.get(id) ?? id)
        // The real hash was never stored, and appNG would take its placeholder for a clear password.
        .replace(/\{\{(?:server-)?hash-(\d+)\}\}/g, (_, number: string) => `$2a$04$${number.padStart(53, '.')}`)
        .replace(/\{\{(?:server-)?(?:password|credential)-\d+\}\}/g, (placeholder) => this.passwordFor(placeholder));
    return {
      ...request,
      path: request.path.replace(/(?<=\/database\/)\d+/, (id) => this.ids.get(id) ?? id),
      headers: mapHeaders(request.headers, (value) => value.replace(SESSION, session)),
      body: request.path.includes('/upload') ? request.body : editText(request.body, inXml),
    };
  }

  learn({ response: old }: Exchange, { response: now }: Exchange): void {
    const [before, after] = [old, now].map((response) => headerOf(response, 'set-cookie')?.match(SESSION) ?? []);
    pairUp(this.sessions, before, after);
    this.latestSession = after?.[0] ?? this.latestSession;
    pairUp(this.ids, ...[old, now].map(({ body }) => body.toString().match(DATABASE_ID) ?? []));
  }

  private passwordFor(placeholder: string): string {
    const password = this.passwords.get(placeholder) ?? randomPassword();
    this.passwords.set(placeholder, password);
    return password;
  }
}
