import { randomBytes } from 'node:crypto';
import { hashSync } from 'bcryptjs';
import { NUMBERED_PLACEHOLDERS, SECRET } from '../mask/placeholders.js';
import { bindingsOf } from '../mask/template.js';
import { type HttpRequest, type HttpResponse, headerOf, mapHeaders, relocated } from '../util/http/exchange.js';
import { editText } from '../util/xml/encoding.js';
import { escapeXml, unescapeXml } from '../util/xml/tree.js';
import type { Match } from './entries.js';

/** The least that bcrypt allows, and appNG's own prefix. */
const hashOf = (password: string): string => hashSync(password, 4).replace(/^\$2b/, '$$2a');

export const withSecret = (response: HttpResponse, secret: string): HttpResponse =>
  relocated(response, SECRET, escapeXml(secret));

/** The secrets that one client has written, which read back as it sent them. */
export class Secrets {
  /** By the placeholder, and also by the resource and the placeholder: one placeholder may have stood for two secrets. */
  private readonly values = new Map<string, string>();
  private readonly passwords = new Map<string, string>();
  private readonly hashes = new Map<string, string>();

  learn({ entry, bindings }: Match, request: HttpRequest): void {
    for (const name of Object.keys(entry.request.headers).filter((header) => header !== 'cookie')) {
      const inHeader = bindingsOf(headerOf(entry.request, name) ?? '', headerOf(request, name) ?? '') ?? [];
      for (const [placeholder, value] of inHeader) this.values.set(placeholder, value);
    }
    for (const [placeholder, raw] of bindings) {
      const value = unescapeXml(raw);
      this.values.set(placeholder, value);
      for (const { path } of entry.effects) {
        this.values.set(`${path} ${placeholder}`, value);
        if (entry.template.includes(`<digest>${placeholder}</digest>`)) this.passwords.set(path, value);
      }
    }
  }

  /** The recorded answer with the client's secrets in it, and a well-formed hash for each one that it never sent. */
  answerOf({ entry: { response: recorded, paths } }: Match, secret: string): HttpResponse {
    // First, so that a client's own text is not searched for the placeholder.
    const response = withSecret(recorded, secret);
    const filled = (text: string, escaped: (value: string) => string): string =>
      text.replace(NUMBERED_PLACEHOLDERS, (placeholder) => escaped(this.valueOf(placeholder, paths[0] ?? '')));
    const forHeader = (value: string): string => (/^[ -~]*$/.test(value) ? value : encodeURIComponent(value));
    return {
      ...response,
      headers: mapHeaders(response.headers, (value) => filled(value, forHeader)),
      body: response.body.includes('{{') ? editText(response.body, (text) => filled(text, escapeXml)) : response.body,
    };
  }

  private valueOf(placeholder: string, path: string): string {
    const sent = this.values.get(`${path} ${placeholder}`) ?? this.values.get(placeholder);
    if (sent !== undefined || !placeholder.includes('hash-')) return sent ?? placeholder;
    const hash = this.hashes.get(placeholder) ?? hashOf(this.passwords.get(path) ?? randomBytes(16).toString('hex'));
    this.hashes.set(placeholder, hash);
    return hash;
  }
}
