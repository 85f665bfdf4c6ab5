import { isIn } from '../base/release.js';
import { suggestion } from '../base/suggest.js';
import { type Extension, extend } from './extension.js';
import { FEATURES, type Feature } from './features.js';
import type { Operation, Outcome } from './operation.js';
import { type Router, routeOf, routerFor } from './route.js';
import { OPERATIONS } from './table.js';

/** The codes that appNG's manual gives for every operation of a method. */
const MANUAL: Readonly<Record<string, readonly number[]>> = {
  GET: [200, 404, 500],
  POST: [201, 409, 500],
  PUT: [200, 303, 404, 409, 500],
  DELETE: [204, 404, 500],
};

export interface SetAside {
  readonly status: number;
  readonly reason: string;
}

function whyNot(status: number, successes: readonly number[]): string {
  if (status === 404) return 'the path names nothing that could be missing';
  if (status === 303) return 'it never moves its resource';
  if (status === 409) return 'it gives nothing a name that could be taken';
  return `its success is ${successes.join(' or ')}`;
}

/** The operations and statuses of one release. A release newer than any known is held to the newest contract. */
export class Contract {
  /** The release's own. */
  readonly operations: readonly Operation[];
  /** Those that the build or the project has added or altered. */
  readonly altered: readonly Operation[];
  /** The ids of the operations that the build should have and has not. A missing parameter follows its id as `?name`. */
  readonly lacking: readonly string[];
  /** All that the target is taken to have. */
  readonly all: readonly Operation[];
  readonly routeOf: Router;
  private readonly ids: ReadonlySet<string>;
  private readonly outcomes = new WeakMap<Operation, readonly Outcome[]>();

  constructor(
    readonly release: string,
    readonly extension: Extension = {},
  ) {
    const { altered, lacking } = extend(release, extension);
    const withAltered = (operations: readonly Operation[]): Operation[] => [
      ...new Map([...operations, ...altered].map((operation) => [operation.id, operation])).values(),
    ];
    this.operations = OPERATIONS.filter(({ releases }) => this.is(releases));
    this.altered = altered;
    this.lacking = lacking;
    this.all = withAltered(this.operations).filter(({ id }) => !lacking.includes(id));
    this.ids = new Set([...this.operations, ...altered].map(({ id }) => id));
    this.routeOf = altered.length > 0 ? routerFor(withAltered(OPERATIONS)) : routeOf;
  }

  /** Whether the release lies in a semver range such as `>=1.17.0`. */
  is(range: string | undefined): boolean {
    return isIn(this.release, range);
  }

  offers(feature: Feature): boolean {
    if (!Object.hasOwn(FEATURES, feature))
      throw new TypeError(`${feature} is no feature. ${suggestion(feature, Object.keys(FEATURES), 'features')}`);
    return this.is(FEATURES[feature]);
  }

  has(operationId: string): boolean {
    return this.ids.has(operationId);
  }

  outcomesOf(operation: Operation): readonly Outcome[] {
    const outcomes = this.outcomes.get(operation) ?? operation.outcomes.filter(({ releases }) => this.is(releases));
    this.outcomes.set(operation, outcomes);
    return outcomes;
  }

  /** The statuses that the suites must provoke. */
  statusesOf(operation: Operation): number[] {
    return [...new Set(this.outcomesOf(operation).flatMap(({ status, unprovoked }) => (unprovoked ? [] : [status])))];
  }

  /** Documented statuses that cannot apply or cannot be provoked. */
  setAsideOf(operation: Operation): SetAside[] {
    if (operation.isAdded) return [];
    const outcomes = this.outcomesOf(operation);
    const statuses = outcomes.map(({ status }) => status);
    const successes = statuses.filter((status) => status < 400);
    const inapplicable = (MANUAL[operation.method] ?? []).filter((status) => !statuses.includes(status));
    return [
      ...inapplicable.map((status) => ({ status, reason: whyNot(status, successes) })),
      ...outcomes.flatMap(({ status, unprovoked }) => (unprovoked ? [{ status, reason: unprovoked }] : [])),
    ];
  }

  /** The media type of an XML answer to a request that accepts any. */
  get mediaType(): string {
    return this.offers('early-negotiation') ? 'text/xml' : 'application/xml';
  }
}
