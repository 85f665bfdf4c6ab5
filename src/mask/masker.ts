import { steadyErrorText } from '../http/error-page.js';
import { type HttpRequest, type HttpResponse, isXml, mapHeaders } from '../http/exchange.js';
import { editText } from '../xml/encoding.js';
import { escapeXml, unescapeXml } from '../xml/tree.js';
import { Aliases } from './aliases.js';
import { ANY_PLACEHOLDER, DATABASE_PASSWORD, SECRET } from './placeholders.js';
import { SOME_TIME, treatmentOf } from './places.js';
import { editXmlValues } from './xml-text.js';

const BCRYPT = /^\$2[aby]\$\d\d\$/;

function meaningOf(raw: string): string {
  return raw.replace(/<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)|[^<]+/g, (text, cdata?: string) => cdata ?? unescapeXml(text));
}

function hasLooseAmpersand(raw: string): boolean {
  const outside = raw.replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)/g, '');
  return outside.match(/&#?\w*;?/g)?.some((reference) => unescapeXml(reference) === reference) ?? false;
}

/**
 * The one place where secrets and volatile values are taken out of the traffic of a scenario. Equal values get equal
 * placeholders, so comparisons still work, and `reveal` puts them back on the way out.
 */
export class Masker {
  readonly aliases: Aliases = new Aliases();
  private readonly counters = new Map<string, number>();
  private readonly hidden = new Map<string, string>();

  maskRequest(request: HttpRequest): HttpRequest {
    const headers = mapHeaders(request.headers, (value, name) => {
      if (/^(proxy-)?authorization$/.test(name)) return value.replace(/\S+$/, (token) => this.hide(token, 'password'));
      if (name === 'cookie') return value.replace(/(?<==)[^;]+/g, (id) => this.hide(id, 'cookie'));
      return this.aliases.hide(value);
    });
    const isLogin = request.method === 'POST' && /^\/?(\?|$)/.test(request.path);
    const body = editText(request.body, (text) =>
      isLogin ? this.hide(text, 'password') : this.maskBody(text, request.path, false),
    );
    return { ...request, path: this.aliases.hide(request.path), headers, body };
  }

  maskResponse(response: HttpResponse, { path }: HttpRequest): HttpResponse {
    // Headers first: a session id that they introduce may stand in the body too.
    const headers = mapHeaders(response.headers, (value, name) => {
      if (name === 'set-cookie') return value.replace(/(?<==)[^;]*/, (id) => this.hide(id, 'session'));
      // Spring lists the methods in the order of Java's reflection, which differs from boot to boot.
      return name === 'allow'
        ? value.replace(/\w+(, ?\w+)*/, (list) => list.split(/, ?/).sort().join(', '))
        : this.aliases.hide(value);
    });
    const steady = (text: string): string => (response.status >= 400 ? steadyErrorText(text) : text);
    return { ...response, headers, body: editText(response.body, (text) => this.maskBody(steady(text), path, true)) };
  }

  /** The request as the server must get it. */
  reveal(request: HttpRequest): HttpRequest {
    const escaped = isXml(request) ? escapeXml : undefined;
    return {
      ...request,
      headers: mapHeaders(request.headers, (value) => this.aliases.reveal(value)),
      body: editText(request.body, (text) => this.aliases.reveal(text, escaped)),
    };
  }

  /** A value that the scenario sent, as it will read in an answer. */
  maskValue(value: string): string {
    return this.hidden.get(value) ?? this.aliases.hide(value);
  }

  private hide(value: string, kind: string): string {
    if (value === '' || ANY_PLACEHOLDER.test(value)) return value;
    const masked = this.maskValue(value);
    if (new RegExp(`^${ANY_PLACEHOLDER.source}$`).test(masked)) return masked;
    const label = BCRYPT.test(value) ? kind.replace('password', 'hash') : kind;
    const number = (this.counters.get(label) ?? 0) + 1;
    const placeholder = `{{${label}-${number}}}`;
    this.counters.set(label, number);
    this.hidden.set(value, placeholder);
    // appNG's default ldapPassword is the word "secret", which must not vanish from other fields.
    if (kind.startsWith('server-') && value.length < 8) this.aliases.addOneWay(value, placeholder);
    else this.aliases.add(value, placeholder);
    return placeholder;
  }

  private maskBody(body: string, path: string, isResponse: boolean): string {
    if (!/^\ufeff?\s*<(?!!doctype html|html)/i.test(body)) return this.aliases.hide(body);
    return editXmlValues(body, {
      attribute: (raw, name) => (isResponse && name === 'installed' ? SOME_TIME : this.aliases.hide(raw)),
      text: (raw, spot) => {
        const treatment = treatmentOf(spot, path, isResponse);
        const masked = this.aliases.hide(raw);
        if (!treatment || raw.trim() === '') return masked;
        // What made the answer malformed must not vanish with the value.
        const flaw = isResponse && hasLooseAmpersand(raw) ? '&' : '';
        // A leaked secret must stay visible as such, even among values that are thrown away.
        if ('constant' in treatment)
          return ([SECRET, DATABASE_PASSWORD].find((leak) => masked.includes(leak)) ?? treatment.constant) + flaw;
        // Counted apart from what is sent, so that a replay, which sees no real answer, numbers its requests alike.
        return /^(true|false)$/.test(raw)
          ? raw
          : this.hide(meaningOf(raw), `${isResponse ? 'server-' : ''}${treatment.hide}`) + flaw;
      },
    });
  }
}
