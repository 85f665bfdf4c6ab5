import { isIn, releaseBehind } from '../util/release.js';
import { suggestion } from '../util/suggest.js';
import { type Extension, extend } from './extension.js';
import type { Feature } from './features.js';
import { FEATURE_NAMES, isFeature, offers } from './features.js';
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
    const { altered, lacking } = extend((condition) => this.is(condition), extension);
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

  /** Whether the release lies in a semver range such as `>=1.17.0`, or has the feature of that name. */
  is(condition: string | undefined): boolean {
    const name = condition?.replace(/^!/, '') ?? '';
    return isFeature(name) ? this.offers(name) === (name === condition) : isIn(this.release, condition);
  }

  /** A build that is no finished release may still have a defect of the release before it, or already one of its own. */
  mayHave(defects: string | undefined): boolean {
    return isIn(this.release, defects) || isIn(releaseBehind(this.release), defects);
  }

  offers(feature: Feature): boolean {
    if (!isFeature(feature))
      throw new TypeError(`${feature} is no feature. ${suggestion(feature, FEATURE_NAMES, 'features')}`);
    return this.extension.features?.includes(feature) ?? offers(this.release, feature);
  }

  /** The fields of a kind of resource that the project says the server sets. */
  serverSetIn(root: string | undefined): string[] {
    const isOfRoot = ({ request, outcomes }: Operation): boolean =>
      request === root || outcomes.some((outcome) => outcome.root === root);
    return this.altered.flatMap(
      (operation) => (root !== undefined && isOfRoot(operation) && operation.serverSet) || [],
    );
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
