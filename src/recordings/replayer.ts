import { isUtf8 } from 'node:buffer';
import { type Exchange, type HttpRequest, type HttpResponse, headerOf, type Transport } from '../util/http/exchange.js';
import { withFixedBoundary } from '../util/http/multipart.js';
import { sha256 } from '../util/text.js';
import { readable } from './body.js';
import { differingLines, distanceOf, SHOWN_LINES } from './miss.js';

export class ReplayMiss extends Error {}

const lineOf = ({ method, path }: HttpRequest): string => `${method} ${path}`;
const headerLines = (request: HttpRequest): string[] =>
  Object.keys(request.headers)
    .sort()
    .map((name) => `${name}: ${headerOf(request, name)}`);

function isSame(left: HttpRequest, right: HttpRequest): boolean {
  return (
    left.method === right.method &&
    left.path === right.path &&
    left.body.equals(right.body) &&
    Object.keys({ ...left.headers, ...right.headers }).every((name) => headerOf(left, name) === headerOf(right, name))
  );
}

function describe(request: HttpRequest): string {
  const { body } = request;
  const content = isUtf8(body) ? readable(body.toString()) : `${body.length} bytes, SHA-256 ${sha256(body)}`;
  return [lineOf(request), ...headerLines(request), content].join('\n');
}

function difference(recorded: HttpRequest, asked: HttpRequest): string {
  return (
    differingLines(describe(recorded), describe(asked)).join('\n') || 'They differ in white space between elements.'
  );
}

/** Answers from a cassette, strictly in order. It opens no socket. */
export class Replayer implements Transport {
  private position = 0;
  private miss: ReplayMiss | undefined;

  constructor(private readonly exchanges: readonly Exchange[]) {}

  get upcoming(): HttpRequest | undefined {
    return this.miss ? undefined : this.exchanges[this.position]?.request;
  }

  expects(request: HttpRequest): boolean {
    return this.upcoming !== undefined && isSame(withFixedBoundary(this.upcoming), withFixedBoundary(request));
  }

  async send(original: HttpRequest): Promise<HttpResponse> {
    const request = withFixedBoundary(original);
    const next = this.exchanges[this.position];
    if (next && this.expects(request)) {
      this.position++;
      return next.response;
    }
    // After one miss the order is lost, and later ones would only hide it.
    this.miss ??= new ReplayMiss(
      `Step ${this.position + 1}, ${lineOf(request)}, is not in the cassette. ${this.nearestTo(request)}`,
    );
    throw this.miss;
  }

  /** Throws the first miss, or else names the entries that were never asked for. */
  finish(): void {
    if (this.miss) throw this.miss;
    const unused = this.exchanges
      .slice(this.position)
      .map(({ request }, index) => `step ${this.position + index + 1}, ${lineOf(request)}`);
    if (unused.length > 0)
      throw new ReplayMiss(`Recorded but never asked for:\n${unused.slice(0, SHOWN_LINES).join('\n')}`);
  }

  private nearestTo(request: HttpRequest): string {
    const asked = describe(request);
    const [nearest] = this.exchanges
      .map(({ request: recorded }, index) => ({ recorded: withFixedBoundary(recorded), index }))
      .map((entry) => ({ ...entry, away: distanceOf(describe(entry.recorded), asked) }))
      .sort((a, b) => a.away - b.away || Math.abs(a.index - this.position) - Math.abs(b.index - this.position));
    if (!nearest) return 'The cassette is empty.';
    if (!isSame(nearest.recorded, request))
      return `Nearest is step ${nearest.index + 1}:\n${difference(nearest.recorded, request)}`;
    const next = this.exchanges[this.position];
    return `It was recorded as step ${nearest.index + 1}; here the cassette ${next ? `has:\n${difference(next.request, request)}` : 'has ended.'}`;
  }
}
