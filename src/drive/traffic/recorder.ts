import { NoAnswer, type Outage } from '../../base/errors.js';
import type { Connection } from '../../base/http/connection.js';
import { type HttpRequest, type HttpResponse, headerOf, mapHeaders, relocated } from '../../base/http/exchange.js';
import { belowBase, type Incoming, ownAnswer } from '../../base/http/listen.js';
import { outageIn } from '../../base/http/outage.js';
import { shorten } from '../../base/text.js';
import type { Masker } from '../../connect/mask/masker.js';
import { MaskedTraffic } from './kept-exchanges.js';

/** Stands between a client and one appNGizer, and keeps their exchanges, masked. */
export class Recorder {
  /** In the order of their answers, so that each comes after those that it can depend on. */
  readonly traffic: MaskedTraffic;
  /** Requests that got no answer from appNG, or that the proxy could not pass on. */
  readonly lost = { unanswered: 0, refused: 0 };
  /** The first answer that came from a gateway. Such answers are passed on, and not kept. */
  outage: Outage | undefined;
  private readonly pending = new Set<Promise<unknown>>();

  constructor(
    private readonly connection: Connection,
    private readonly masker: Masker,
    private readonly tell: (line: string) => void,
  ) {
    this.traffic = new MaskedTraffic(masker);
  }

  async forward({ origin, ...incoming }: Incoming): Promise<HttpResponse> {
    const path = belowBase(incoming.path);
    if (path === undefined) return this.refuse(`the proxy passes on only what lies below ${origin}/appNGizer/`);
    if (this.connection.address.basic && headerOf(incoming, 'authorization')?.startsWith('Bearer'))
      return this.refuse("the gateway's password takes the Authorization header: log in by POST /");
    // An empty one is left out, so that the server sees none where the client sent none.
    const request = { ...incoming, path, headers: { 'user-agent': '', ...incoming.headers } };
    const asSent = incoming.path.slice('/appNGizer'.length);
    const answered = this.connection.send({ ...request, path: asSent }).then((response) => {
      // Tomcat adds a missing slash by a redirect, which is no part of the API.
      if (asSent.startsWith('/') || response.status !== 302) this.keep(request, response, origin);
      return response;
    });
    this.pending.add(answered);
    try {
      return this.forClient(await answered, origin);
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      const message = this.masker.vault.hide(error.message.replace(/[?;]\S*/, ''));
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

  private keep(request: HttpRequest, response: HttpResponse, origin: string): void {
    const outage = outageIn({ request: this.masker.maskRequest(request), response });
    if (outage) {
      this.outage ??= outage;
      this.lost.unanswered++;
      this.tell(outage.message);
      return;
    }
    const moved = relocated(request, `${origin}/appNGizer`, this.connection.address.base.href);
    const { request: masked } = this.traffic.add({ request: moved, response });
    this.tell(`${masked.method} ${shorten(masked.path, 300)} ${response.status}`);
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
