import { randomBytes } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import { routeOf } from '../contract/route.js';
import { HarnessError } from '../errors.js';
import {
  BASE_URL,
  type Exchange,
  type HttpRequest,
  type HttpResponse,
  headerOf,
  isXml,
  NO_BODY,
  ORIGIN,
} from '../http/exchange.js';
import { belowBase, type Incoming, ownAnswer } from '../http/listen.js';
import { relocated } from '../http/relocate.js';
import { Masker } from '../mask/masker.js';
import { SECRET } from '../mask/placeholders.js';
import { charsetOf } from '../xml/encoding.js';
import { escapeXml } from '../xml/tree.js';
import { Answers } from './answers.js';
import { acceptsXml } from './key.js';
import { openSource, type Source } from './source.js';

export const DEFAULT_SECRET = 'appng-contract';
export const RESET_PATH = '/_stub/reset';

export interface StubOptions {
  /** What a login must send. Default: `appng-contract`. */
  readonly secret?: string;
  /** The id of one scenario. Default: the starting set of a shipped release, or all of your own recording. */
  readonly scenario?: string;
}

/** appNG leaves these to Tomcat, whose page is not part of the API. */
function refusal(status: number, reason: string): HttpResponse {
  const page = `<!doctype html><html><body><h1>HTTP Status ${status} – ${STATUS_CODES[status]}</h1><p>${escapeXml(reason)}</p></body></html>`;
  return { status, headers: { 'content-type': 'text/html;charset=utf-8' }, body: Buffer.from(page) };
}

/** Logins and refusals for credentials depend on the client, so the stub decides them itself. */
const isOfTheApi = ({ request, response }: Exchange): boolean =>
  request.path !== '/' && !(response.status === 403 && response.body.length > 0);

/** An appNGizer that answers from a recording. It has no socket; the server and the adapters give it one. */
export class Stub {
  /** What was asked for and not recorded, since the last reset. */
  readonly misses: string[] = [];
  private readonly source: Source;
  private readonly secret: string;
  private readonly session = randomBytes(16).toString('hex').toUpperCase();
  private answers: Answers;
  private home: HttpResponse | undefined;

  constructor(
    recording: string,
    private readonly options: StubOptions = {},
  ) {
    this.source = openSource(recording);
    this.secret = options.secret ?? DEFAULT_SECRET;
    this.answers = this.answersOf(options.scenario);
  }

  /** Starts over, with another scenario or the first one. Logins stay valid. */
  reset(scenario: string | undefined = this.options.scenario): void {
    this.answers = this.answersOf(scenario);
    this.misses.length = 0;
  }

  answer({ origin, ...incoming }: Incoming): HttpResponse {
    const [whole, query] = incoming.path.split('?');
    if (whole === RESET_PATH && incoming.method === 'POST') return this.resetBy(new URLSearchParams(query));
    const path = belowBase(incoming.path);
    if (path === undefined) return this.miss(`${incoming.method} ${incoming.path} is not below /appNGizer.`);
    const request = { ...incoming, path };
    const answer = this.answerTo(request, origin);
    const [accepted] = /^(text|application)\/xml\b/.exec(headerOf(request, 'accept') ?? '') ?? [];
    const headers = accepted && isXml(answer) ? { ...answer.headers, 'content-type': accepted } : answer.headers;
    return relocated(relocated({ ...answer, headers }, ORIGIN, origin), SECRET, escapeXml(this.secret));
  }

  private answerTo(request: HttpRequest, origin: string): HttpResponse {
    if (request.path === '/' && /^(GET|POST)$/.test(request.method)) return this.welcome(request);
    const { contract, schema } = this.source.standard;
    const hasToken = contract.is('>=1.22.0') && headerOf(request, 'authorization') === `Bearer ${this.secret}`;
    if (!hasToken && !headerOf(request, 'cookie')?.includes(this.session))
      return refusal(403, 'Please authenticate first!');

    const masker = new Masker();
    masker.aliases.add(origin, ORIGIN);
    masker.aliases.add(this.secret === DEFAULT_SECRET ? '' : this.secret, SECRET);
    const masked = masker.maskRequest(request);
    const recorded = this.answers.next(masked);
    if (recorded) return recorded;
    const route = routeOf(request);
    const root = route && !route.wrongMethod && contract.has(route.operation.id) ? route.operation.request : undefined;
    if (root && schema.model.roots.has(root)) {
      if (!isXml(request)) return refusal(415, 'The body is not declared as XML.');
      const reading = schema.read(request.body, charsetOf(headerOf(request, 'content-type')));
      const fault = reading.malformed ?? reading.violations[0];
      if (fault || reading.root?.name !== root) return refusal(400, fault?.message ?? `The body must be a ${root}.`);
    }
    return this.miss(this.answers.missOf(masked));
  }

  private welcome(request: HttpRequest): HttpResponse {
    const { contract, schema } = this.source.standard;
    if (!acceptsXml(request)) return refusal(406, 'Accept allows no XML.');
    this.home ??= this.source.home()?.response;
    const body =
      this.home?.body ?? Buffer.from(schema.toXml('home', { version: contract.release, self: `${BASE_URL}/` }));
    const headers = { 'content-type': contract.mediaType };
    if (request.method === 'GET') return { status: 200, headers, body };
    if (request.body.length === 0) return refusal(400, 'The body is empty.');
    if (request.body.toString() !== this.secret) return { status: 403, headers: {}, body: NO_BODY };
    return { status: 200, headers: { ...headers, 'set-cookie': `JSESSIONID=${this.session}; Path=/; HttpOnly` }, body };
  }

  private resetBy(query: URLSearchParams): HttpResponse {
    try {
      this.reset(query.get('scenario') ?? undefined);
      return { status: 204, headers: {}, body: NO_BODY };
    } catch (error) {
      if (error instanceof HarnessError) return ownAnswer(404, 'refusal', `${error.message} ${error.remedy}`);
      throw error;
    }
  }

  private miss(message: string): HttpResponse {
    this.misses.push(message);
    return ownAnswer(501, 'miss', message);
  }

  private answersOf(scenario: string | undefined): Answers {
    const exchanges = this.source
      .exchangesOf(scenario)
      .filter(isOfTheApi)
      .map(({ request, response }) => {
        // The session's cookie is the stub's own; any other is the server's.
        const cookies = [response.headers['set-cookie'] ?? []].flat().filter((line) => !line.startsWith('JSESSIONID='));
        const { 'set-cookie': _, ...headers } = response.headers;
        return {
          request,
          response: { ...response, headers: cookies.length > 0 ? { ...headers, 'set-cookie': cookies } : headers },
        };
      });
    return new Answers(exchanges, this.source.standard.schema);
  }
}
