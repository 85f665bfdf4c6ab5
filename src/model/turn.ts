import type { Map as Table } from 'immutable';
import type { Feature } from '../contract/features.js';
import type { Parameters } from '../contract/route.js';
import type { HttpRequest } from '../util/http/exchange.js';
import type { Edition } from './edition.js';
import { type Outcome, Refusal } from './outcome.js';
import type { Descriptor } from './packages/descriptor.js';
import type { Rows, State } from './state.js';

/** What lies outside appNG. */
export interface Surroundings {
  readonly secret: string;
  /** Whether the server's machine has a folder; nothing if that is not known. */
  hasFolder(path: string): boolean | undefined;
  /** The packages that others have put into a folder. */
  archivesIn?(path: string): Table<string, Descriptor>;
  /** In milliseconds. Without a clock, the model declines what depends on appNG's scans of a folder. */
  now?(): number;
}

export type Handler = (turn: Turn) => Outcome;
/** By the id of the operation. */
export type Handlers = Readonly<Record<string, Handler>>;

/** One request on its way through the model. It holds the state as the request has left it so far. */
export class Turn {
  /** The defects that have shaped the answer or the state, but for those that give 500 or a wrong link. */
  readonly defects: string[] = [];

  constructor(
    readonly edition: Edition,
    readonly surroundings: Surroundings,
    public state: State,
    readonly request: HttpRequest,
    readonly parameters: Parameters,
    private readonly body: unknown,
  ) {}

  /** A variable of the path. */
  name(parameter: string): string {
    return this.parameters[parameter] ?? '';
  }

  /** A parameter of the query, as Spring reads a boolean. */
  flag(name: string): boolean {
    const text = new URLSearchParams(this.request.path.replace(/^[^?]*/, '')).get(name)?.trim() || 'false';
    if (/^(false|off|no|0)$/i.test(text)) return false;
    if (/^(true|on|yes|1)$/i.test(text)) return true;
    throw new Refusal({ status: 400, page: `${name} is neither true nor false.` });
  }

  /** The body, which the XSD has let pass. */
  sent<T>(): T {
    return this.body as T;
  }

  offers(feature: Feature): boolean {
    return this.edition.offers(feature);
  }

  has(defect: string): boolean {
    return this.edition.has(defect);
  }

  imitating<T>(defect: string, result: T): T {
    this.defects.push(defect);
    return result;
  }

  newId(of: keyof State['lastIds'] = 'other'): number {
    const { lastIds } = this.state;
    this.state = { ...this.state, lastIds: { ...lastIds, [of]: lastIds[of] + 1 } };
    return lastIds[of] + 1;
  }

  get<Name extends keyof Rows>(table: Name, key: string): Rows[Name] | undefined {
    return this.state[table].get(key) as Rows[Name] | undefined;
  }

  put<Name extends keyof Rows>(table: Name, key: string, row: Rows[Name]): Rows[Name] {
    this.state = { ...this.state, [table]: this.state[table].set(key, row as never) };
    return row;
  }

  remove(table: keyof Rows, key: string): void {
    this.state = { ...this.state, [table]: this.state[table].delete(key) };
  }

  /** A failure that appNG expects, and still answers with 500. */
  failure(reason: string): Refusal {
    return this.refusal(500, [{ path: 'org.appng.api.BusinessException', $: reason }]);
  }

  /** The texts are the model's own: a client cannot rely on appNG's, which change with the release and the locale. */
  refusal(status: number, error: readonly { path?: string; $: string }[]): Refusal {
    return new Refusal(this.offers('error-lists') ? { status, body: { root: 'errors', view: { error } } } : { status });
  }
}
