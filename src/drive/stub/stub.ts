import { randomBytes } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import { HarnessError } from '../../base/errors.js';
import {
  BASE_URL,
  charsetOf,
  type Exchange,
  type HttpRequest,
  type HttpResponse,
  headerOf,
  isHome,
  isXml,
  mediaTypeOf,
  NO_BODY,
  ORIGIN,
  relocated,
} from '../../base/http/exchange.js';
import { belowBase, type Incoming, ownAnswer } from '../../base/http/listen.js';
import { escapeXml } from '../../base/xml/tree.js';
import { Masker } from '../../connect/mask/masker.js';
import { SECRET, SERVER_HOME } from '../../connect/mask/placeholders.js';
import { routeOf } from '../../contract/route.js';
import { Course } from './course.js';
import { acceptsXml, essenceOf } from './essence.js';
import { describeMiss } from './nearest.js';
import { openSource, type Source } from './source.js';

export const DEFAULT_SECRET = 'appng-contract';
export const RESET_PATH = '/_stub/reset';
/** A client names its course by either of these. */
const WORKER_PREFIX = /^\/_worker\/([\w.-]{1,100})(?=\/)/;
const WORKER_HEADER = 'x-appng-contract-worker';
const MOST_WORKERS = 10_000;

/** appNG leaves these to Tomcat, whose page is not part of the API. */
function refusal(status: number, reason: string): HttpResponse {
  const page = `<!doctype html><html><body><h1>HTTP Status ${status} – ${STATUS_CODES[status]}</h1><p>${escapeXml(reason)}</p></body></html>`;
  return { status, headers: { 'content-type': 'text/html;charset=utf-8' }, body: Buffer.from(page) };
}

/** An appNGizer that answers from a recording. It has no socket; the server and the adapters give it one. */
export class Stub {
  /** What was asked for and not recorded, since the last reset. */
  readonly misses: string[] = [];
  readonly source: Source;
  readonly secret: string;
  /** What stands for the recorded server's own folder in requests and answers. */
  home: string = SERVER_HOME;
  private readonly session = randomBytes(16).toString('hex').toUpperCase();
  /** By the worker's name. The empty one is of all clients that give none. */
  private readonly courses = new Map<string, Course>();
  private greetings: Exchange[] | undefined;

  constructor(
    recording: string,
    private readonly options: { readonly secret?: string; readonly scenario?: string } = {},
  ) {
    this.source = openSource(recording);
    this.secret = options.secret ?? DEFAULT_SECRET;
    this.reset();
  }

  /** Starts over, with another scenario or the first one. Logins stay valid. */
  reset(scenario: string | undefined = this.options.scenario, worker: string = ''): Course {
    const course = new Course(this.source.entriesOf(scenario));
    this.courses.set(worker, course);
    if (worker === '') this.misses.length = 0;
    return course;
  }

  answer({ origin: host, ...incoming }: Incoming): HttpResponse {
    const [prefix = '', named] = WORKER_PREFIX.exec(incoming.path) ?? [];
    const worker = named ?? headerOf(incoming, WORKER_HEADER) ?? '';
    const [origin, rest] = [host + prefix, incoming.path.slice(prefix.length)];
    if (!this.courses.has(worker) && this.courses.size >= MOST_WORKERS)
      return ownAnswer(429, 'refusal', `a stub keeps the courses of ${MOST_WORKERS} workers at most`);
    const [whole, query] = rest.split('?');
    if (whole === RESET_PATH && incoming.method === 'POST') return this.resetBy(new URLSearchParams(query), worker);
    const path = belowBase(rest);
    if (path === undefined) return this.miss(`${incoming.method} ${whole} is not below /appNGizer.`);

    const request = relocated(relocated({ ...incoming, path }, origin, ORIGIN), this.home, SERVER_HOME);
    const answer = this.answerTo(request, this.courses.get(worker) ?? this.reset(undefined, worker));
    const [accepted] = /^(text|application)\/xml\b/.exec(headerOf(request, 'accept') ?? '') ?? [];
    const headers = accepted && isXml(answer) ? { ...answer.headers, 'content-type': accepted } : answer.headers;
    const moved = relocated(relocated({ ...answer, headers }, ORIGIN, origin), SERVER_HOME, this.home);
    const full = relocated(moved, SECRET, escapeXml(this.secret));
    if (request.method !== 'HEAD') return full;
    return { ...full, body: NO_BODY, declaredLength: full.body.length > 0 ? String(full.body.length) : undefined };
  }

  private answerTo(request: HttpRequest, course: Course): HttpResponse {
    if (isHome(request) && /^(GET|HEAD|POST)$/.test(request.method)) return this.welcome(request);
    const { standard } = this.source;
    const { contract, schema } = standard;
    const hasToken = contract.offers('bearer-token') && headerOf(request, 'authorization') === `Bearer ${this.secret}`;
    if (!hasToken && !`${headerOf(request, 'cookie')} ${request.path}`.includes(this.session))
      return refusal(403, 'Please authenticate first!');

    const asked = essenceOf(request, standard);
    // An answer to GET also tells the length, which a recorded HEAD does not.
    const essences = request.method === 'HEAD' ? [essenceOf({ ...request, method: 'GET' }, standard), asked] : [asked];
    let stale: string | undefined;
    for (const matches of essences.map((essence) => course.entries.matching(essence))) {
      if (matches.length === 0) continue;
      const choice = course.choose(matches);
      if ('match' in choice) {
        course.secrets.learn(choice.match, request);
        return course.secrets.answerOf(choice.match);
      }
      stale = choice.miss;
    }
    if (stale) return this.miss(stale);
    const route = routeOf(request);
    const root = route && !route.wrongMethod && contract.has(route.operation.id) ? route.operation.request : undefined;
    if (root && schema.model.roots.has(root)) {
      if (!isXml(request)) return refusal(415, 'The body is not declared as XML.');
      const reading = schema.read(request.body, charsetOf(request));
      const fault = reading.malformed ?? reading.violations[0];
      if (fault || reading.root?.name !== root) return refusal(400, fault?.message ?? `The body must be a ${root}.`);
    }
    const masker = new Masker();
    masker.addSharedSecret(this.secret === DEFAULT_SECRET ? '' : this.secret);
    return this.miss(describeMiss(course.entries.all, asked, essenceOf(masker.maskRequest(request), standard)));
  }

  private welcome(request: HttpRequest): HttpResponse {
    const { contract, schema } = this.source.standard;
    if (!acceptsXml(request)) return refusal(406, 'Accept allows no XML.');
    this.greetings ??= this.source.greetings();
    const isAlike = ({ request: other }: Exchange): boolean =>
      other.method === request.method && mediaTypeOf(other) === mediaTypeOf(request);
    const unsupported = this.greetings.find((greeting) => greeting.response.status === 415 && isAlike(greeting));
    if (unsupported) return refusal(415, 'A login of this media type is refused.');
    const body =
      this.greetings.find(({ response }) => response.status === 200 && response.body.length > 0)?.response.body ??
      Buffer.from(schema.toXml('home', { version: contract.release, self: `${BASE_URL}/` }));
    const headers = { 'content-type': contract.mediaType };
    if (request.method !== 'POST') return { status: 200, headers, body };
    if (request.body.length === 0) return refusal(400, 'The body is empty.');
    if (request.body.toString() !== this.secret) return { status: 403, headers: {}, body: NO_BODY };
    return { status: 200, headers: { ...headers, 'set-cookie': `JSESSIONID=${this.session}; Path=/; HttpOnly` }, body };
  }

  private resetBy(query: URLSearchParams, worker: string): HttpResponse {
    try {
      this.reset(query.get('scenario') ?? undefined, worker);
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
}
