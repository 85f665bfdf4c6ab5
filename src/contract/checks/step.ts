import { exceptionInErrorPage, exceptionName, type Thrown } from '../../util/http/error-page.js';
import {
  charsetOf,
  type Exchange,
  type HttpRequest,
  type HttpResponse,
  isJsonOnRequest,
  isXml,
} from '../../util/http/exchange.js';
import { FILE_PROBE, isProbe, LOG_PROBE } from '../../util/http/probe.js';
import { decodeLeniently } from '../../util/xml/encoding.js';
import type { Reading, Schema } from '../../util/xml/schema.js';
import type { Contract } from '../contract.js';
import { asHandled } from '../extension.js';
import type { Operation, Outcome } from '../operation.js';
import { fromReleaseNames } from '../resources.js';
import type { Route } from '../route.js';

/** What exchanges are judged by. */
export interface Standard {
  readonly contract: Contract;
  readonly schema: Schema;
}

export type Fields = Readonly<Record<string, unknown>>;

export type BodyForm = `<${string}>` | 'malformed' | 'empty' | 'not-xml';

/** A request's or response's body, parsed once and only when asked. */
export class Body {
  private parsed: { reading: Reading | undefined } | undefined;

  constructor(
    private readonly message: HttpRequest | HttpResponse,
    readonly standard: Standard,
  ) {}

  get text(): string {
    return decodeLeniently(this.message.body, charsetOf(this.message));
  }

  /** Nothing for a body that is empty, or that neither claims nor seems to be XML. */
  get reading(): Reading | undefined {
    if (this.parsed) return this.parsed.reading;
    const { body } = this.message;
    const seemsXml = (): boolean => /^\s*<(?!!doctype html|html)/i.test(body.toString('latin1', 0, 40));
    const isReadable = body.length > 0 && (isXml(this.message) || seemsXml());
    this.parsed = { reading: isReadable ? this.standard.schema.read(body, charsetOf(this.message)) : undefined };
    return this.parsed.reading;
  }

  /** The body as an object or array, in the names that scenarios use. */
  get value(): unknown {
    const root = this.reading?.root;
    return root && fromReleaseNames(root.name, this.standard.schema.toValue(root), this.standard.contract.release);
  }

  /** The root element as `<name>`, or else why there is none. */
  get form(): BodyForm {
    if (this.reading) return this.reading.root ? `<${this.reading.root.name}>` : 'malformed';
    return this.message.body.length === 0 ? 'empty' : 'not-xml';
  }

  get name(): string | undefined {
    return this.reading?.root?.attributes.name;
  }
}

/** What nobody has said about an added operation is taken as it comes. */
function outcomeOf({ standard, status, succeeded, received }: Step, operation: Operation): Outcome | undefined {
  const stated = standard.contract.outcomesOf(operation).find((each) => each.status === status);
  if (!operation.isAdded || stated?.root || (!stated && operation.isDeclared)) return stated;
  return { status, cause: 'it is not declared', ...stated, root: succeeded ? received.reading?.root?.name : undefined };
}

/** A masked exchange with what the contract says about it. */
export class Step implements Exchange {
  readonly request: HttpRequest;
  readonly response: HttpResponse;
  /** Nothing for a path, or an operation, that this release does not have. */
  readonly route: Route | undefined;
  /** The contract's entry for this answer, if it has one. */
  readonly outcome: Outcome | undefined;
  readonly sent: Body;
  readonly received: Body;
  /** The statuses that the scenario would accept, once it has said so. */
  expected: readonly number[] | undefined;
  readonly overlaps: Exchange['overlaps'];
  readonly readLog: Exchange['readLog'];

  constructor(
    readonly number: number,
    { request, response, overlaps, readLog }: Exchange,
    readonly standard: Standard,
  ) {
    const route = standard.contract.routeOf(request);
    this.request = request;
    this.response = response;
    this.route = route && standard.contract.has(route.operation.id) ? asHandled(route, request) : undefined;
    this.sent = new Body(request, standard);
    this.received = new Body(response, standard);
    this.outcome = this.route && outcomeOf(this, this.route.operation);
    this.overlaps = overlaps;
    this.readLog = readLog;
  }

  get status(): number {
    return this.response.status;
  }

  /** It asked for JSON and got it, from a release that has it. Spring found a JSON library there, which the manual never promised. */
  get isJson(): boolean {
    return isJsonOnRequest(this) && !this.standard.contract.offers('one-war');
  }

  get succeeded(): boolean {
    return this.status < 400;
  }

  get isUnexpected(): boolean {
    return this.expected?.includes(this.status) === false;
  }

  /** Behind a server error, where the answer names it. */
  get exception(): Thrown | undefined {
    if (this.status < 500) return undefined;
    const root = this.received.reading?.root;
    if (root?.name !== 'errors') return exceptionInErrorPage(this.received.text);
    const type = root.children[0]?.attributes.path?.replace(/^.*\./, '');
    return type ? { type } : undefined;
  }

  /** Such as `404` or `500: NullPointerException in CoreService.initGroup`. */
  get statusWithCause(): string {
    return this.exception ? `${this.status}: ${exceptionName(this.exception)}` : String(this.status);
  }

  /** The operation's id, or for a request outside the contract its method and path. */
  get operation(): string {
    if (this.request.path.startsWith(LOG_PROBE)) return "the server's log";
    if (isProbe(this.request))
      return this.request.path.startsWith(FILE_PROBE) ? "the server's folders" : 'the platform';
    return `${this.request.method} ${this.standard.contract.routeOf(this.request)?.operation.path ?? this.request.path}`;
  }
}

export const stepsOf = (exchanges: readonly Exchange[], standard: Standard): Step[] =>
  exchanges.map((exchange, index) => new Step(index + 1, exchange, standard));
