import { isDeepStrictEqual } from 'node:util';
import { type Exchange, headerOf, isHome, isLogin } from '../../base/http/exchange.js';
import type { Masker } from '../../connect/mask/masker.js';

/** A client's exchanges. They are kept as they came, in memory alone, since a later one may give away a secret in an earlier. */
export class MaskedTraffic {
  private readonly raw: Exchange[] = [];
  private readonly masked: Exchange[] = [];
  /** Of the vault, when each was masked. */
  private readonly revisions: number[] = [];
  private hasLoggedIn = false;

  constructor(private readonly masker: Masker) {}

  private get revision(): number {
    return this.masker.vault.revision - this.masker.vault.newSessions;
  }

  get length(): number {
    return this.raw.length;
  }

  /** As they came. */
  get unmasked(): readonly Exchange[] {
    return this.raw;
  }

  /** Masked with all that is known by now. */
  get exchanges(): readonly Exchange[] {
    this.maskAgain(0);
    return this.masked;
  }

  /** The same, from a position on. */
  since(position: number): Exchange[] {
    this.maskAgain(position);
    return this.masked.slice(position);
  }

  /** Returns it masked. */
  add(exchange: Exchange): Exchange {
    this.learnSecret(exchange);
    const masked = this.mask(exchange);
    this.raw.push(exchange);
    this.masked.push(masked);
    this.revisions.push(this.revision);
    return masked;
  }

  /** Masks those from a position on with what has been learnt since, and returns the first position that has changed. */
  maskAgain(from: number): number {
    let first = Number.POSITIVE_INFINITY;
    for (let revision = -1; revision !== this.revision; ) {
      ({ revision } = this);
      for (let at = from; at < this.raw.length; at++) {
        if (this.revisions[at] === revision) continue;
        const masked = this.mask(this.raw[at] as Exchange);
        if (!isDeepStrictEqual(masked, this.masked[at])) first = Math.min(first, at);
        [this.masked[at], this.revisions[at]] = [masked, revision];
      }
    }
    return first;
  }

  /** The shared secret need not be configured: it is whatever the server takes for it. */
  private learnSecret({ request, response }: Exchange): void {
    if (isLogin(request) && response.status === 200) {
      this.masker.addSharedSecret(request.body.toString());
      this.hasLoggedIn = true;
    }
    const token = /^Bearer (.+)/.exec(headerOf(request, 'authorization') ?? '')?.[1];
    const mayHaveSession = this.hasLoggedIn && headerOf(request, 'cookie') !== undefined;
    if (token && !isHome(request) && !mayHaveSession && response.status !== 401 && response.status !== 403)
      this.masker.addSharedSecret(token);
  }

  private mask({ request, response }: Exchange): Exchange {
    const masked = this.masker.maskRequest(request);
    return { request: masked, response: this.masker.maskResponse(response, masked) };
  }
}
