import { NoAnswer, type Outage } from '../util/errors.js';
import type { Connection } from '../util/http/connection.js';
import {
  type Exchange,
  type HttpResponse,
  headerOf,
  isHome,
  mapHeaders,
  mediaTypeOf,
  NO_BODY,
  relocated,
} from '../util/http/exchange.js';
import { belowBase, type Incoming, ownAnswer } from '../util/http/listen.js';
import { outageIn } from '../util/http/outage.js';
import type { Keeper } from './keeper.js';

/** Stands between a client and one appNGizer, and hands their exchanges to the keeper in the order of their answers. */
export class Recorder {
  /** Requests that got no answer from appNG, that the proxy could not pass on, and that were not for appNGizer. */
  readonly lost = { unanswered: 0, refused: 0, elsewhere: 0 };
  /** Whether appNG has carried out any request beyond a login. */
  hasServed = false;
  /** The first answer that came from a gateway. Such answers are passed on, and not kept. */
  outage: Outage | undefined;
  private readonly pending = new Set<Promise<unknown>>();
  /** What a gateway puts before `/appNGizer`. */
  private readonly prefix: string;

  constructor(
    private readonly connection: Connection,
    private readonly keeper: Keeper,
  ) {
    this.prefix = connection.address.base.pathname.replace(/\/appNGizer$/, '');
  }

  async forward({ origin, arriving, ...incoming }: Incoming): Promise<HttpResponse> {
    const path = belowBase(incoming.path);
    if (path === undefined)
      return this.refuse('elsewhere', `the proxy passes on only what lies below ${origin}/appNGizer/`);
    if (this.connection.address.basic && headerOf(incoming, 'authorization')?.startsWith('Bearer'))
      return this.refuse('refused', "the gateway's password takes the Authorization header: log in by POST /");
    // An empty one is left out, so that the server sees none where the client sent none.
    const request = { ...incoming, path, headers: { 'user-agent': '', ...incoming.headers } };
    const asSent = incoming.path.slice('/appNGizer'.length);
    const keptBefore = this.keeper.length;
    const answered = this.connection.send({ ...request, path: asSent }, arriving).then(async (sent) => {
      const response = this.withWholeLocation(sent);
      // A server may answer before the end of a body, which is kept all the same.
      const whole = arriving ? { ...request, body: await arriving.whole } : request;
      // Without its slash the address is not the API's. Tomcat redirects it, or the platform does not know it.
      if (asSent.startsWith('/') || ![302, 404].includes(response.status))
        this.keep({ request: whole, response, overlaps: this.keeper.length - keptBefore }, origin);
      return response;
    });
    this.pending.add(answered);
    try {
      return this.forClient(await answered, origin);
    } catch (error) {
      // It is the client's fault if its request never became whole.
      await arriving?.whole;
      if (!(error instanceof NoAnswer)) throw error;
      const message = error.message.replace(/[?;]\S*/, '');
      this.lost.unanswered++;
      this.keeper.say(message);
      return ownAnswer(502, 'no-answer', message);
    } finally {
      this.pending.delete(answered);
    }
  }

  /** Waits for the answers that are on their way. */
  async settle(): Promise<void> {
    await Promise.allSettled(this.pending);
  }

  /** Of a request that was beyond the proxy's limits. */
  noteRefusal(): void {
    this.lost.refused++;
  }

  private refuse(kind: 'refused' | 'elsewhere', reason: string): HttpResponse {
    this.lost[kind]++;
    return ownAnswer(403, 'refusal', reason);
  }

  private keep({ request, response, overlaps }: Exchange, origin: string): void {
    const outage = outageIn({ request: { ...request, path: request.path.replace(/[?;].*/s, '') }, response });
    if (outage) {
      this.outage ??= outage;
      this.lost.unanswered++;
      this.keeper.say(outage.message);
      return;
    }
    this.hasServed ||= response.status < 400 && !isHome(request);
    const isUpload = mediaTypeOf(request)?.startsWith('multipart/');
    const moved = relocated(
      isUpload ? { ...request, body: NO_BODY } : request,
      `${origin}/appNGizer`,
      this.connection.address.base.href,
    );
    this.keeper.keep({ request: isUpload ? { ...moved, body: request.body } : moved, response, overlaps });
  }

  /** A gateway may cut a Location down to its path, which with a prefix fits neither the proxy nor the stub. */
  private withWholeLocation(response: HttpResponse): HttpResponse {
    const location = headerOf(response, 'location');
    if (this.prefix === '' || !location?.startsWith(`${this.prefix}/appNGizer`)) return response;
    return { ...response, headers: { ...response.headers, location: this.connection.address.base.origin + location } };
  }

  /** Links lead back here, whether or not a gateway has rewritten them, and cookies fit this address. */
  private forClient(response: HttpResponse, origin: string): HttpResponse {
    const { innerBase, address } = this.connection;
    const fitted = (cookie: string): string =>
      cookie
        .replace(/; *(secure|domain=[^;]*)(?=;|$)/gi, '')
        .replace(/(?<=; *path=)[^;]*/i, (path) =>
          `${path}/`.startsWith(`${this.prefix}/`) ? path.slice(this.prefix.length) || '/' : path,
        );
    const headers = mapHeaders(response.headers, (value, name) => (name === 'set-cookie' ? fitted(value) : value));
    const bases = innerBase ? [address.base, innerBase] : [address.base];
    return bases.reduce((moved, { href }) => relocated(moved, href, `${origin}/appNGizer`), { ...response, headers });
  }
}
