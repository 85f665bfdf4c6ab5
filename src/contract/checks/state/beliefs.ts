import { isOwnName } from '../../own-names.js';
import type { Resource } from '../../resources.js';
import { collectionOf } from '../../route.js';
import type { Fields, Step } from '../step.js';
import { omitting } from './compare.js';

/** What the exchanges so far imply about one resource. */
export interface Belief {
  readonly resource: Resource;
  readonly exists: boolean;
  /** The write that the belief rests on. */
  readonly write?: Step;
  promised: Fields;
  /** As it was last shown in full. */
  seen?: Fields;
  /** A refused write since then. */
  refusal?: Step;
}

/** Beliefs by path. They are indexed, since a client's traffic is one run of any length. */
export class Beliefs {
  private readonly byPath = new Map<string, Belief>();
  /** Paths by their collection, and by each of their segments. */
  private readonly index = new Map<string, Set<string>>();
  private readonly withReferences = new Set<Belief>();

  get(path: string): Belief | undefined {
    return this.byPath.get(path);
  }

  set(path: string, belief: Belief): void {
    if (!this.byPath.has(path))
      for (const key of this.keysOf(path)) this.index.set(key, (this.index.get(key) ?? new Set<string>()).add(path));
    this.byPath.set(path, belief);
    // A repository's packages tell which applications are installed.
    if (belief.resource.reference || belief.resource.root === 'repository') this.withReferences.add(belief);
  }

  delete(path: string): void {
    this.byPath.delete(path);
    for (const key of this.keysOf(path)) this.index.get(key)?.delete(path);
  }

  pathsIn(collection: string): string[] {
    return [...(this.index.get(collection) ?? [])];
  }

  forget(paths: RegExp): void {
    for (const path of this.byPath.keys()) if (paths.test(path)) this.delete(path);
  }

  /** A resource is gone: so is all within it, also where it is shown under a site, and it may have been anyone's reference. */
  forgetAbout(path: string): void {
    for (const other of this.pathsIn(path.slice(path.lastIndexOf('/') + 1)))
      if (`${other}/`.includes(`${path}/`)) this.delete(other);
    for (const belief of this.withReferences) {
      belief.promised = omitting(belief.promised, [belief.resource.reference?.field]);
      belief.seen = undefined;
    }
    this.withReferences.clear();
  }

  private keysOf(path: string): string[] {
    return [collectionOf(path), ...path.split('/')];
  }
}

const SITE_PROPERTY = /^\/site\/[^/]+\/property\/[^/]+$/;
const PLATFORM_PROPERTY = /^\/platform\/property\/[^/]+$/;

/** appNG makes a deleted default property again: a site's when the site is next read, and the platform's at a reload. */
export class RestoredDefaults {
  private readonly created = new Set<string>();
  private lastReload = 0;

  noteStep({ operation, number }: Step): void {
    if (operation === 'POST /platform/reload') this.lastReload = number;
  }

  noteCreated(path: string): void {
    this.created.add(path);
  }

  /** Whether what shows at `path` after its `deletion` can be such a property. */
  explain(path: string, fields: Fields, deletion: Step): boolean {
    if (this.created.has(path) || isOwnName(String(fields.name))) return false;
    if (!fields.clob && fields.value !== fields.defaultValue) return false;
    return SITE_PROPERTY.test(path) || (PLATFORM_PROPERTY.test(path) && this.lastReload > deletion.number);
  }
}
