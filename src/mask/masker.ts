import { editTexts, type Part } from '../util/http/body-texts.js';
import { normalizedErrorText } from '../util/http/error-page.js';
import {
  type Headers,
  type HttpRequest,
  type HttpResponse,
  isLogin,
  isXml,
  type Message,
  mapHeaders,
} from '../util/http/exchange.js';
import { editText } from '../util/xml/encoding.js';
import { escapeXml, unescapeXml } from '../util/xml/tree.js';
import { withSpans } from './aliases.js';
import { summaryIn, summaryText } from './binary.js';
import { credentialsIn, valuesIn } from './credentials.js';
import { Cover, inOriginal, percentView, plainView, readingsOf, type View, xmlView } from './escapes.js';
import { LogWords } from './log-words.js';
import {
  DATABASE_PASSWORD,
  HIDDEN,
  hasPlaceholder,
  isPlaceholder,
  OF_OWN_SECRETS,
  PLACEHOLDERS,
  SECRET,
  VOLATILE,
} from './placeholders.js';
import { hintsAtSecret, SecretNames } from './secret-names.js';
import { propertyInPath, SOME_TIME, type Spot, treatmentOf } from './treatments.js';
import { Vault } from './vault.js';
import { editXmlValues, hasLooseAmpersand, meaningOf, seemsXml } from './xml-text.js';

/** Some clients send these back among their cookies. */
const COOKIE_ATTRIBUTE = /^\s*(\$\w+|path|domain|expires|max-age|samesite|version|comment|priority)\s*$/i;

const LONGEST_HARMLESS = 200;
const MOST_HARMLESS = 2_000;

/** The message that is being masked. */
interface Context {
  readonly path: string;
  /** Secrets of answers are counted apart, so that a replay, which sees no real answer, numbers its requests alike. */
  readonly prefix: '' | 'server-';
  readonly isError: boolean;
  /** The text is free, so a weak password in it can be replaced without breaking a name, a link or a type. */
  readonly isProse?: boolean;
}

/** The elements whose text has a type or a form, or names something. */
const TYPED =
  /^(language|timeZone|type|email|host|alias|domain|uri|url|version|timestamp|appngVersion|mode|state|driver|user|\w*[nN]ame|application)$/;
const isProse = (element: string): boolean => /^(real|display)Name$/.test(element) || !TYPED.test(element);

/**
 * The one place where secrets and volatile values are taken out of traffic. A secret is found by its place or its form.
 * Equal ones get equal placeholders, so comparisons still work, and `reveal` puts them back on the way out.
 */
export class Masker {
  readonly vault: Vault = new Vault();
  private readonly sharedSecrets = new Set<string>();
  /** Whole values that were sent, and how they read masked. */
  private readonly sent = new Map<string, string>();
  private clear: string[] = [];
  /** Short texts in which nothing was found, with the vault's knowledge at the time. */
  private readonly harmless = new Map<string, number>();

  /** With `masksAgain`, the caller masks all traffic anew whenever the vault's revision has grown. */
  constructor(
    private readonly names: SecretNames = new SecretNames(),
    private readonly masksAgain: boolean = false,
    readonly logWords: LogWords = new LogWords(),
  ) {}

  addSharedSecret(secret: string): void {
    if (secret === '' || this.sharedSecrets.has(secret)) return;
    this.sharedSecrets.add(secret);
    this.vault.addSecret(secret, SECRET);
  }

  maskRequest(request: HttpRequest): HttpRequest {
    const context: Context = { path: request.path, prefix: '', isError: false };
    const [address = '', rest = ''] = request.path.split(/(?=[?;])(.*)/s);
    for (const segment of address.split('/')) this.vault.noteName(percentView(plainView(segment)).text);
    const maskBody = (text: string, part?: Part): string => {
      const summary = summaryIn(text);
      if (summary) return summaryText({ ...summary, descriptor: this.maskDescriptor(summary.descriptor, context) });
      if (isLogin(request)) return this.inSecretsPlace(text);
      return part ? this.maskPart(text, part, context) : this.maskBody(text, context);
    };
    return this.settled(false, () => ({
      ...request,
      headers: this.maskHeaders(request.headers, context),
      body: editTexts(request, maskBody),
      path: this.vault.hide(address) + this.maskQuery(rest, context),
    }));
  }

  /** A user's own text may read like a placeholder. It gets one itself, lest it be taken for a leak or filled with a secret. */
  withoutLookalikes<T extends Message>(message: T, prefix: Context['prefix']): T {
    if (!message.body.includes('{{')) return message;
    const replace = (text: string): string =>
      text.replace(OF_OWN_SECRETS, (each) => this.vault.keep(each, `${prefix}credential`, false));
    return { ...message, body: editTexts(message, replace) };
  }

  maskResponse(answer: HttpResponse, { path }: HttpRequest): HttpResponse {
    const response = this.withoutLookalikes(answer, 'server-');
    const context: Context = { path, prefix: 'server-', isError: response.status >= 400 };
    const maskBody = (text: string): string =>
      this.maskBody(context.isError ? normalizedErrorText(text) : text, context);
    return this.settled(true, () => ({
      status: response.status,
      headers: this.maskHeaders(response.headers, context),
      body: editText(response.body, maskBody),
    }));
  }

  /** The request as the server must get it. */
  reveal(request: HttpRequest): HttpRequest {
    const escaped = isXml(request) ? escapeXml : undefined;
    return {
      ...request,
      headers: mapHeaders(request.headers, (value) => this.vault.reveal(value)),
      body: editText(request.body, (text) => this.vault.reveal(text, escaped)),
    };
  }

  /** A value that the scenario knows, as it reads in an answer where it is masked. */
  maskValue(value: string): string {
    return this.sent.get(value) ?? this.vault.placeholderOf(value) ?? this.vault.hide(value);
  }

  /** The frames of stack traces are most of a log, and hold no secret. appNG also logs the ids of others' sessions. */
  maskLog(log: string): string {
    const context: Context = { path: '', prefix: 'server-', isError: true };
    const mask = (line: string): string =>
      this.maskText(line, plainView, context, 'the log').replace(/\b[\dA-F]{32}\b/g, HIDDEN);
    return this.logWords.hide(log).replace(/^(?!\tat [\w$.<>/@-]+\([\w .:<>$]*\)\r?$).+/gm, mask);
  }

  /** A secret that a message gives away at its end may stand at its start too. */
  private settled<T>(isResponse: boolean, mask: () => T): T {
    const { revision } = this.vault;
    let masked = mask();
    if (this.vault.revision !== revision) {
      this.clear = [];
      masked = mask();
    }
    for (const text of this.clear.splice(0)) {
      if (!this.masksAgain) this.vault.noteClear(text);
      if (isResponse) this.vault.noteShown(text);
    }
    return masked;
  }

  private keep(value: string, kind: string, spreads?: boolean): string {
    return hasPlaceholder(value) && value.replace(PLACEHOLDERS, '').length < 8
      ? value
      : this.vault.keep(value, kind, spreads);
  }

  /** In a URL, a header or a cookie a secret stands escaped, and a server may show it without. */
  private keepWithUnescaped(value: string, kind: string, spreads?: boolean): string {
    const placeholder = this.keep(value, kind, spreads);
    const unescaped = percentView(plainView(value)).text;
    if (unescaped !== value) this.keep(unescaped, kind, spreads);
    return placeholder;
  }

  private inSecretsPlace(value: string, kind: string = 'password'): string {
    return this.sharedSecrets.has(value) ? SECRET : this.keep(value, kind);
  }

  private maskHeaders(headers: Headers, context: Context): Headers {
    return mapHeaders(headers, (value, name) => {
      if (/^(proxy-)?authorization$/.test(name)) return this.maskAuthorization(value);
      if (name === 'cookie') return this.maskCookies(value, /([^;=]*)=([^;]+)/g, 'cookie');
      if (name === 'set-cookie') return this.maskCookies(value, /([^;=]*)=([^;]*)/, 'session');
      // Spring lists the methods in the order of Java's reflection, which differs from boot to boot.
      if (name === 'allow') return value.replace(/\w+(, ?\w+)*/, (list) => list.split(/, ?/).sort().join(', '));
      if (this.names.isExempt(name)) return this.vault.hide(value);
      const isHarmless = this.names.isHarmlessHeader(name);
      const masked = this.maskText(value, plainView, { ...context, isProse: !isHarmless }, `the header ${name}`);
      if (isHarmless || value === '') return masked;
      this.names.note('headers', name);
      if (isPlaceholder(masked)) return masked;
      const spreads = context.prefix === '' || hintsAtSecret(name);
      // A secret that the server gives away must stay visible as such.
      const leaks = context.prefix === '' ? [] : (masked.match(PLACEHOLDERS) ?? []);
      return [this.keepWithUnescaped(value, `${context.prefix}header`, spreads), ...leaks].join(' ');
    });
  }

  private maskAuthorization(value: string): string {
    const [, scheme = '', token = ''] = /^([A-Za-z][\w-]{0,23} +)?(.*)$/s.exec(value) ?? [];
    const masked = this.inSecretsPlace(token);
    const [, password] = /^basic/i.test(scheme)
      ? (/^[^:]*:(.+)$/s.exec(Buffer.from(token, 'base64').toString()) ?? [])
      : [];
    if (password && !this.sharedSecrets.has(password)) this.keep(password, 'credential');
    this.names.note('headers', 'authorization');
    return scheme + masked;
  }

  private maskCookies(header: string, pairs: RegExp, kind: string): string {
    return header.replace(pairs, (pair, name: string, value: string) => {
      if (COOKIE_ATTRIBUTE.test(name)) return pair;
      this.names.note('cookies', name.trim());
      return `${name}=${value.replace(/[^"\s](.*[^"\s])?/s, (id) => this.keepWithUnescaped(id, kind))}`;
    });
  }

  /** A parameter is masked with its escapes undone, so that an escaped separator does not end its value. */
  private maskQuery(query: string, context: Context): string {
    const byName = query.replace(/([^?&;=/]+)=([^&;?]+)/g, (pair, name: string, raw: string) => {
      const value = percentView(plainView(raw)).text;
      if (!this.names.holdsSecret(name, value)) return pair;
      this.names.note('parameters', name);
      return `${name}=${this.keep(value, 'credential')}`;
    });
    return this.maskText(byName, plainView, context, 'a query');
  }

  /** Takes out the secrets that are known and those that the text's meaning gives away. */
  private maskText(
    raw: string,
    viewOf: (raw: string) => View,
    { prefix, isError, isProse = false }: Context,
    place: string,
    isOfSecret: boolean = false,
  ): string {
    // Without escapes every view is the same, and a longer run of hex digits may be a session that is yet to come.
    const isUsual = !isError && !isOfSecret && raw.length <= LONGEST_HARMLESS && !/[&%\\]|[\dA-F]{32}/.test(raw);
    const weak = isProse ? this.vault.weakSpansIn(raw) : [];
    if (isUsual && weak.length === 0 && this.harmless.get(raw) === this.vault.knowledge) return raw;
    const spans = new Cover([...weak, ...this.vault.spansIn(raw, isError)]);
    for (const each of readingsOf(viewOf(raw))) {
      const found = [...credentialsIn(each.text, this.names), ...(isOfSecret ? valuesIn(each.text) : [])].sort(
        (a, b) => a.start - b.start || b.end - a.end,
      );
      for (const { start, end } of found) {
        const span = inOriginal(each, { start, end, replacement: '' });
        const value = each.text.slice(start, end);
        if (spans.covers(span) || hasPlaceholder(value)) continue;
        spans.add({ ...span, replacement: this.keepWithUnescaped(value, `${prefix}credential`) });
        this.names.note('credentials in', place);
      }
    }
    if (this.harmless.size >= MOST_HARMLESS) this.harmless.clear();
    if (isUsual && spans.all.length === 0) this.harmless.set(raw, this.vault.knowledge);
    return withSpans(raw, spans.all);
  }

  private maskDescriptor(descriptor: string = '', context: Context): string {
    const place = "a package's descriptor";
    let id = '';
    return editXmlValues(descriptor, {
      attribute: (raw, name) => {
        if (name === 'id') id = raw;
        return this.maskText(raw, xmlView, context, place);
      },
      text: (raw, { name }) => {
        const value = meaningOf(raw).trim();
        if (name !== 'property' || value === '' || !this.names.holdsSecret(id, value))
          return this.maskText(raw, xmlView, context, place);
        this.names.note('properties', id);
        return this.keep(value, 'credential');
      },
    });
  }

  private maskPart(text: string, { field, isText }: Part, context: Context): string {
    if (!isText) return this.vault.hide(text);
    if (field === undefined || !this.names.holdsSecret(field, text))
      return this.maskText(text, xmlView, { ...context, isProse: true }, 'a part of an upload');
    this.names.note('parameters', field);
    return this.inSecretsPlace(text, 'credential');
  }

  private maskBody(body: string, context: Context): string {
    if (!seemsXml(body)) {
      const named = context.prefix === '' ? propertyInPath(context.path) : undefined;
      const isOfSecret = named !== undefined && body !== '' && this.names.holdsSecret(named, body);
      if (isOfSecret && valuesIn(body).length === 0) return this.keep(body, 'password');
      return this.maskText(body, xmlView, { ...context, isProse: true }, 'a body that is no XML', isOfSecret);
    }
    return editXmlValues(body, {
      attribute: (raw, name) => {
        if (context.prefix && name === 'installed') return SOME_TIME;
        if (name === 'name') this.vault.noteName(unescapeXml(raw));
        const named =
          context.prefix === '' && /^(value|defaultValue)$/.test(name) ? propertyInPath(context.path) : undefined;
        if (/^(digest|password)$/.test(name) || (named !== undefined && this.names.holdsSecret(named, raw)))
          return this.keep(unescapeXml(raw), `${context.prefix}password`);
        return /^(name|self|site)$/.test(name)
          ? this.vault.hide(raw)
          : this.maskText(raw, xmlView, context, `@${name}`);
      },
      text: (raw, spot) => {
        if (raw.trim() === '') return raw;
        const masked = this.maskElement(raw, spot, context);
        if (masked === raw) this.clear.push(meaningOf(raw));
        else if (context.prefix === '') this.sent.set(meaningOf(raw), meaningOf(masked));
        return masked;
      },
    });
  }

  private maskElement(raw: string, spot: Spot, context: Context): string {
    const { path, prefix } = context;
    const value = meaningOf(raw);
    const isProperty = spot.parent === 'property';
    const treatment = treatmentOf(
      spot,
      path,
      prefix !== '',
      (property) => property === 'sharedSecret' || this.names.holdsSecret(property, value),
    );
    if (!treatment) {
      if (isProperty && this.names.isExempt(spot.parentName)) return this.vault.hide(raw);
      // A placeholder must not cut through the frame of a CDATA section.
      const text = raw.includes('<![CDATA[') ? escapeXml(value) : raw;
      const masked = this.maskText(
        text,
        xmlView,
        { ...context, isProse: isProse(spot.name) },
        isProperty ? `the property ${spot.parentName}` : `<${spot.name}>`,
      );
      return masked === text ? raw : masked;
    }
    // What made the answer malformed must not vanish with the value.
    const flaw = prefix && hasLooseAmpersand(raw) ? '&' : '';
    if ('constant' in treatment) {
      // A leaked secret must stay visible as such, even among values that are thrown away.
      const masked = this.vault.hide(raw);
      if (treatment.constant === VOLATILE) this.names.note('values of', 'system properties and the environment');
      return ([SECRET, DATABASE_PASSWORD].find((leak) => masked.includes(leak)) ?? treatment.constant) + flaw;
    }
    if (/^(true|false)$/.test(raw)) return raw;
    this.names.note(
      isProperty ? 'properties' : 'elements',
      isProperty ? spot.parentName || (propertyInPath(path) ?? '') : spot.name,
    );
    const kind = prefix + treatment.hide;
    const masked = spot.parentName === 'sharedSecret' ? this.inSecretsPlace(value, kind) : this.keep(value, kind);
    // The value is masked whole, but a password inside it may turn up alone.
    if (/[=:]/.test(value))
      for (const { start, end } of credentialsIn(value, this.names))
        this.keep(value.slice(start, end), `${prefix}credential`);
    return (masked === value ? raw : masked) + flaw;
  }
}
