import { NoAnswer } from '../errors.js';
import type { Connection } from '../http/connection.js';
import { type Exchange, type HttpRequest, type HttpResponse, headerOf, mapHeaders } from '../http/exchange.js';
import { belowBase, type Incoming, ownAnswer } from '../http/listen.js';
import { relocated } from '../http/relocate.js';
import type { Masker } from '../mask/masker.js';
import { SECRET } from '../mask/placeholders.js';

/** Stands between a client and one appNGizer, and keeps their exchanges, masked. */
export class Recorder {
  /** In the order of their answers, so that each comes after those that it can depend on. */
  readonly exchanges: Exchange[] = [];
  /** Requests that got no answer from appNG, or that the proxy could not pass on. */
  readonly lost = { unanswered: 0, refused: 0 };
  private readonly pending = new Set<Promise<unknown>>();

  constructor(
    private readonly connection: Connection,
    private readonly masker: Masker,
    private readonly tell: (line: string) => void,
  ) {}

  async forward({ origin, ...incoming }: Incoming): Promise<HttpResponse> {
    const path = belowBase(incoming.path);
    if (path === undefined) return this.refuse(`the proxy passes on only what lies below ${origin}/appNGizer/`);
    if (this.connection.address.basic && headerOf(incoming, 'authorization')?.startsWith('Bearer'))
      return this.refuse("the gateway's password takes the Authorization header: log in by POST /");
    // An empty one is left out, so that the server sees none where the client sent none.
    const request = { ...incoming, path, headers: { 'user-agent': '', ...incoming.headers } };
    const answered = this.connection.send(request).then((response) => this.keep(request, response, origin));
    this.pending.add(answered);
    try {
      return this.forClient(await answered, origin);
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      const message = this.masker.aliases.hide(error.message.replace(/\?\S*/, ''));
      this.lost.unanswered++;
      this.tell(message);
      return ownAnswer(502, 'no-answer', message);
    } finally {
      this.pending.delete(answered);
    }
  }

  /** Waits for the answers that are on their way. */
  async settle(): Promise<void> {
    await Promise.allSettled(this.pending);
  }

  private refuse(reason: string): HttpResponse {
    this.lost.refused++;
    return ownAnswer(403, 'refusal', reason);
  }

  private keep(request: HttpRequest, response: HttpResponse, origin: string): HttpResponse {
    const { masker } = this;
    // The secret need not be configured: it is whatever the server takes for it.
    const offered =
      request.method === 'POST' && request.path === '/'
        ? request.body.toString()
        : /^Bearer (.+)/.exec(headerOf(request, 'authorization') ?? '')?.[1];
    const isTaken =
      request.path === '/'
        ? request.method === 'POST' && response.status === 200
        : response.status !== 403 && !headerOf(request, 'cookie');
    if (offered && isTaken) masker.aliases.add(offered, SECRET);
    const masked = masker.maskRequest(relocated(request, `${origin}/appNGizer`, this.connection.address.base.href));
    this.exchanges.push({ request: masked, response: masker.maskResponse(response, masked) });
    this.tell(`${masked.method} ${masked.path} ${response.status}`);
    return response;
  }

  /** Links lead back here, and cookies fit this address. */
  private forClient(response: HttpResponse, origin: string): HttpResponse {
    const { base } = this.connection.address;
    const prefix = base.pathname.replace(/\/appNGizer$/, '');
    const headers = mapHeaders(response.headers, (value, name) =>
      name === 'set-cookie'
        ? value.replace(/; *(secure|domain=[^;]*)(?=;|$)/gi, '').replace(`ath=${prefix}/`, 'ath=/')
        : value,
    );
    return relocated({ ...response, headers }, (this.connection.innerBase ?? base).href, `${origin}/appNGizer`);
  }
}
