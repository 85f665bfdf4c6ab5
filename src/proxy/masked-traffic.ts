import { summarised } from '../mask/binary.js';
import type { Masker } from '../mask/masker.js';
import { GrowingCassette, type Subject } from '../recordings/growing.js';
import { type Exchange, headerOf, isHome, isLogin } from '../util/http/exchange.js';
import { Bundle } from './packed.js';

const STEPS_IN_A_PART = 100;

interface Fresh {
  readonly raw: Exchange;
  readonly masked: Exchange;
  /** Of the vault, when it was masked. */
  readonly revision: number;
}

/** All traffic, masked once more into another cassette. */
interface Review {
  readonly cassette: GrowingCassette;
  readonly revision: number;
  bundles: number;
}

/** A client's exchanges. They are also kept as they came, in memory alone, since a later one may give away a secret in an earlier. */
export class MaskedTraffic {
  cassette: GrowingCassette;
  private readonly bundles: Bundle[] = [];
  private fresh: Fresh[] = [];
  /** The oldest revision that the cassette was masked with. */
  private masked: number | undefined;
  private review: Review | undefined;
  private hasLoggedIn = false;

  constructor(
    private readonly masker: Masker,
    private readonly subject: Subject,
    /** Hears of each part of the cassette, and of each again in a review. */
    private readonly onPart: (index: number, raw: readonly Exchange[], masked: readonly Exchange[]) => void,
  ) {
    this.cassette = new GrowingCassette(subject);
  }

  private get revision(): number {
    return this.masker.vault.revision - this.masker.vault.newSessions;
  }

  /** Something has been learnt that the cassette was not masked with. */
  get isOutdated(): boolean {
    return this.masked !== undefined && this.masked !== this.revision;
  }

  /** Returns it masked. */
  add(exchange: Exchange): Exchange {
    const raw = { ...exchange, request: summarised(exchange.request), response: summarised(exchange.response) };
    this.learnSecret(raw);
    const masked = this.mask(raw);
    if (this.fresh.push({ raw, masked, revision: this.revision }) === STEPS_IN_A_PART) this.flush();
    return masked;
  }

  /** Puts the latest exchanges into the cassette. */
  flush(): void {
    const { fresh, revision } = this;
    if (fresh.length === 0) return;
    this.fresh = [];
    this.masked ??= revision;
    const raw = fresh.map((each) => each.raw);
    const masked = fresh.map((each) => (each.revision === revision ? each.masked : this.mask(each.raw)));
    this.cassette.add(masked);
    this.onPart(this.bundles.push(new Bundle(raw)) - 1, raw, masked);
  }

  /** Masks old exchanges with what has been learnt since, until a time of `performance.now()`. Tells whether it got through. */
  maskAgain(until: number): boolean {
    this.review ??= { cassette: new GrowingCassette(this.subject), revision: this.revision, bundles: 0 };
    const { review } = this;
    for (; review.bundles < this.bundles.length; review.bundles++) {
      if (performance.now() > until) return false;
      const [raw, masked] = this.partAt(review.bundles);
      review.cassette.add(masked);
      this.onPart(review.bundles, raw, masked);
    }
    if (!review.cassette.equals(this.cassette)) this.cassette = review.cassette;
    [this.masked, this.review] = [review.revision, undefined];
    return true;
  }

  partAt(index: number): [raw: Exchange[], masked: Exchange[]] {
    const raw = this.bundles[index]?.exchanges ?? [];
    return [raw, raw.map((exchange) => this.mask(exchange))];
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

  private mask({ request, response, overlaps }: Exchange): Exchange {
    const masked = this.masker.maskRequest(this.masker.withoutLookalikes(request, ''));
    return { request: masked, response: this.masker.maskResponse(response, masked), overlaps };
  }
}
