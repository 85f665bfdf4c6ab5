import { pathOf } from '../../contract/route.js';
import { BASE_URL } from '../../util/http/exchange.js';
import type { Caller } from './caller.js';
import type { Reply } from './reply.js';
import type { Property } from './types.js';

/** A place in the API. */
export class Endpoint {
  constructor(
    protected readonly caller: Caller,
    protected readonly segments: readonly string[],
  ) {}

  /** The absolute URL of this endpoint, or of something below it, as answers show it. */
  url(...below: (string | number)[]): string {
    return BASE_URL + this.path(...below);
  }

  path(...below: (string | number)[]): string {
    return pathOf([...this.segments, ...below.map(String)]);
  }
}

/** One thing that can be read and changed. */
export class Single<T> extends Endpoint {
  get(): Promise<Reply<T>> {
    return this.caller.call('GET', this.path());
  }

  update(value: T): Promise<Reply<T>> {
    return this.caller.call('PUT', this.path(), value);
  }
}

export class Listing<T> extends Endpoint {
  list(): Promise<Reply<T[]>> {
    return this.caller.call('GET', this.path());
  }

  get(name: string | number): Promise<Reply<T>> {
    return this.caller.call('GET', this.path(name));
  }
}

export class Updatable<T> extends Listing<T> {
  update(name: string | number, value: T): Promise<Reply<T>> {
    return this.caller.call('PUT', this.path(name), value);
  }
}

export class Removable<T> extends Updatable<T> {
  delete(name: string): Promise<Reply<never>> {
    return this.caller.call('DELETE', this.path(name));
  }
}

export class Collection<T> extends Removable<T> {
  create(value: T): Promise<Reply<T>> {
    return this.caller.call('POST', this.path(), value);
  }
}

/** Several properties of a site in one request; from 1.17.0. */
export class BulkProperties extends Single<readonly Property[]> {
  create(properties: readonly Property[]): Promise<Reply<Property[]>> {
    return this.caller.call('POST', this.path(), properties);
  }

  delete(properties: readonly Property[]): Promise<Reply<Property[]>> {
    return this.caller.call('DELETE', this.path(), properties);
  }
}
