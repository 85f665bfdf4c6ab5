import { routeOf } from '../contract/route.js';
import type { Masker } from '../mask/masker.js';
import { admit, type Sessions, secretIn } from '../model/admission.js';
import { NotModelled, Refusal } from '../model/outcome.js';
import { sentBody } from '../model/sent-body.js';
import { acceptsXml } from '../util/http/accept.js';
import { errorPage } from '../util/http/error-page.js';
import {
  BASE_URL,
  type Exchange,
  type HttpRequest,
  type HttpResponse,
  isHome,
  mediaTypeOf,
  NO_BODY,
} from '../util/http/exchange.js';
import type { Backend, Lane, Served } from './backend.js';
import { essenceOf } from './essence.js';
import { describeMiss } from './nearest.js';
import type { Source } from './source.js';
import { WriteHistory } from './write-history.js';

type Given = { readonly response: HttpResponse } | { readonly miss: string };

/** Answers from a recording. */
export class Replay implements Backend {
  private greetings: Exchange[] | undefined;

  constructor(
    private readonly source: Source,
    private readonly secret: string,
    private readonly newMasker: () => Masker,
  ) {}

  open(scenario: string | undefined): Lane {
    const history = new WriteHistory(this.source.entriesOf(scenario));
    return {
      answer: (request, sessions) => {
        if (isHome(request) && /^(GET|HEAD|POST)$/.test(request.method)) return this.welcome(request, sessions);
        if (!admit(this.source.standard.contract, this.secret, sessions, request).isAuthorized)
          return { sessions, response: errorPage(403, 'Please authenticate first!') };
        return { sessions, ...this.recorded(request, history) };
      },
    };
  }

  private recorded(request: HttpRequest, history: WriteHistory): Given {
    const { standard } = this.source;
    const asked = essenceOf(request, standard);
    // An answer to GET also tells the length, which a recorded HEAD does not.
    const essences = request.method === 'HEAD' ? [essenceOf({ ...request, method: 'GET' }, standard), asked] : [asked];
    let stale: string | undefined;
    for (const essence of essences) {
      const match = history.chooseInStep(essence);
      const matches = match ? [] : history.entries.matching(essence);
      if (!match && matches.length === 0) continue;
      const choice = match ? { match } : history.choose(matches);
      if ('match' in choice) {
        history.secrets.learn(choice.match, request);
        return { response: history.secrets.answerOf(choice.match, this.secret) };
      }
      stale = choice.miss;
    }
    if (stale) return { miss: stale };
    const route = routeOf(request);
    try {
      if (route && !route.wrongMethod && standard.contract.has(route.operation.id))
        sentBody(standard, route.operation, request);
    } catch (error) {
      if (error instanceof Refusal) return { response: errorPage(error.outcome.status, error.outcome.page ?? '') };
      if (!(error instanceof NotModelled)) throw error;
    }
    return {
      miss: describeMiss(history.entries.all, asked, essenceOf(this.newMasker().maskRequest(request), standard)),
    };
  }

  private welcome(request: HttpRequest, sessions: Sessions): Served {
    const { contract, schema } = this.source.standard;
    if (!acceptsXml(request)) return { sessions, response: errorPage(406, 'Accept allows no XML.') };
    this.greetings ??= this.source.greetings();
    const isAlike = ({ request: other }: Exchange): boolean =>
      other.method === request.method && mediaTypeOf(other) === mediaTypeOf(request);
    if (this.greetings.some((greeting) => greeting.response.status === 415 && isAlike(greeting)))
      return { sessions, response: errorPage(415, 'A login of this media type is refused.') };
    const body =
      this.greetings.find(({ response }) => response.status === 200 && response.body.length > 0)?.response.body ??
      Buffer.from(schema.toXml('home', { version: contract.release, self: `${BASE_URL}/` }));
    const headers = { 'content-type': contract.mediaType };
    if (request.method !== 'POST') return { sessions, response: { status: 200, headers, body } };
    if (request.body.length === 0) return { sessions, response: errorPage(400, 'The body is empty.') };
    if (secretIn(request) !== this.secret) return { sessions, response: { status: 403, headers: {}, body: NO_BODY } };
    const admission = admit(contract, this.secret, sessions, request);
    return {
      sessions: admission.loggedIn(),
      response: { status: 200, headers: { ...headers, ...admission.headers }, body },
    };
  }
}
