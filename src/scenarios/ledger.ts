import type { Body, Step } from '../contract/checks/step.js';
import type { Contract } from '../contract/contract.js';
import { isOwnName } from '../contract/own-names.js';
import { placeOf } from '../contract/resources.js';
import { fillPath, pathOf, type Route, routeOf } from '../contract/route.js';
import { SESSION } from '../mask/placeholders.js';
import { type HttpRequest, NO_BODY } from '../util/http/exchange.js';
import { uploadedFileName } from '../util/http/multipart.js';
import { childOf } from '../util/xml/tree.js';

const PACKAGE_FILE = /^(.+?)-(\d+\.\d.*)-(\d{8}-\d{4})\.zip$/;

function uploaded({ parameters }: Route, request: HttpRequest, contract: Contract): string[] {
  const [, name = '', version = '', timestamp = ''] = PACKAGE_FILE.exec(uploadedFileName(request) ?? '') ?? [];
  if (!isOwnName(name)) return [];
  const file = contract.offers('package-deletion')
    ? [pathOf(['repository', parameters.repository ?? '', name, version, timestamp])]
    : [];
  return [...file, ...(/[?&]install=true/.test(request.path) ? [pathOf(['application', name])] : [])];
}

function hasMadeOwner({ operation, parameters }: Route, made: readonly string[]): boolean {
  return made.includes(fillPath(operation.path.replace(/\/\w+$/, ''), parameters));
}

/** What a request may bring into being, as paths to DELETE. Whatever lives inside an own resource goes with it. */
function mayCreate(request: HttpRequest, body: Body, contract: Contract, made: readonly string[]): string[] {
  const route = routeOf(request);
  if (!route || route.wrongMethod || !/^(POST|PUT)$/.test(request.method)) return [];
  const { id, path } = route.operation;
  if (path.endsWith('/upload')) return uploaded(route, request, contract);
  if (id === 'POST /site/{site}/application/{app}')
    return isOwnName(route.parameters.app) ? [fillPath(path, route.parameters)] : [];
  const { name } = body;
  // A property with a dot outlives its owner, unseen, and then clashes in the next run.
  const isDotted = request.method === 'POST' && path.endsWith('/property') && name?.includes('.');
  if (name && isDotted && hasMadeOwner(route, made)) return [fillPath(path, route.parameters) + pathOf([name])];
  if (name === undefined || !isOwnName(name)) return [];
  if (path.endsWith('/install'))
    return childOf(body.reading?.root, 'type')?.text === 'APPLICATION' ? [pathOf(['application', name])] : [];
  const place = placeOf(route);
  const goesWithOwner = place?.collection.includes('{');
  // appNG takes the properties of an unknown application for the platform's.
  if (
    id === 'POST /application/{app}/property' &&
    !made.includes(pathOf(['application', route.parameters.app ?? '']))
  ) {
    return [pathOf(['platform', 'property', name])];
  }
  const creates = request.method === 'POST' || (place?.resource.renames && place.name !== name);
  return place && !goesWithOwner && creates ? [fillPath(place.collection, route.parameters) + pathOf([name])] : [];
}

/** What a scenario has made, in order. A write is entered before it is sent, since a failed one may take effect too. */
export class Ledger {
  private entries: string[] = [];

  constructor(
    private readonly contract: Contract,
    private readonly onChange: (paths: readonly string[]) => void,
  ) {}

  get paths(): readonly string[] {
    return this.entries;
  }

  /** Returns the new entries. */
  before(request: HttpRequest, body: Body): string[] {
    const added = mayCreate(request, body, this.contract, this.entries).filter((path) => !this.entries.includes(path));
    if (added.length > 0) this.set([...this.entries, ...added]);
    return added;
  }

  after({ request, status, route, succeeded }: Step, added: readonly string[]): void {
    // What was there before is not the scenario's to remove, and appNG deletes an upload that it refuses.
    if (status === 409 || (status === 400 && route?.operation.request === 'multipart'))
      this.set(this.entries.filter((path) => !added.includes(path)));
    if (!route || !succeeded) return;
    const path = fillPath(route.operation.path, route.parameters);
    const isWithin = (other: string): boolean => `${other}/`.startsWith(`${path}/`);
    const [newPath] = added;
    if (request.method === 'DELETE') this.set(this.entries.filter((other) => !isWithin(other)));
    else if (request.method === 'PUT' && status === 303 && newPath && this.entries.includes(path)) {
      this.set(
        this.entries
          .filter((other) => other !== newPath)
          .map((other) => (isWithin(other) ? newPath + other.slice(path.length) : other)),
      );
    }
  }

  settle(path: string): void {
    this.set(this.entries.filter((other) => other !== path));
  }

  private set(entries: string[]): void {
    this.entries = entries;
    this.onChange(entries);
  }
}

/** The trailing slash keeps releases up to 1.22.2 from cutting the name at its last dot. */
export function removalOf(path: string, cookie: string = SESSION): HttpRequest {
  return { method: 'DELETE', path: `${path}/`, headers: { accept: '*/*', cookie }, body: NO_BODY };
}

/** The statuses after which the resource is gone, or never was. */
export function statusesOfRemoval(path: string): number[] {
  const outcomes = routeOf({ method: 'DELETE', path })?.operation.outcomes ?? [];
  return [...outcomes.map(({ status }) => status).filter((status) => status < 400), 404];
}
