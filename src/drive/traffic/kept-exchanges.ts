import { type Exchange, headerOf, isHome, isLogin } from '../../base/http/exchange.js';
import type { Masker } from '../../connect/mask/masker.js';

/** A client's exchanges. They are kept as they came, in memory alone, since a later one may give away a secret in an earlier. */
export class MaskedTraffic {
  private readonly raw: Exchange[] = [];
  private masked: Exchange[] = [];
  private revision: number;
  private hasLoggedIn = false;

  constructor(private readonly masker: Masker) {
    this.revision = masker.vault.revision;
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
    while (this.revision !== this.masker.vault.revision) {
      this.revision = this.masker.vault.revision;
      this.masked = this.raw.map((exchange) => this.mask(exchange));
    }
    return this.masked;
  }

  /** Returns it masked. */
  add(exchange: Exchange): Exchange {
    this.learnSecret(exchange);
    const masked = this.mask(exchange);
    this.raw.push(exchange);
    this.masked.push(masked);
    return masked;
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
