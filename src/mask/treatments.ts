import { unescape as percentDecoded } from 'node:querystring';
import { VOLATILE } from './placeholders.js';

/** A value to hide behind a numbered placeholder of that kind, or to replace by a constant. */
export type Treatment = { readonly hide: 'password' | 'jdbc-url' } | { readonly constant: string };

export interface Spot {
  readonly name: string;
  readonly parent: string;
  /** The parent's `name` attribute. */
  readonly parentName: string;
}

export const SOME_TIME = '2000-01-01T00:00:00Z';

/** The name of the property that a path leads to. */
export function propertyInPath(path: string): string | undefined {
  const [, name] = /\/property\/+([^/?;]+)\/*(?:[?;]|$)/.exec(path) ?? [];
  return name && percentDecoded(name);
}

/** What to do with the text of an element, by where it stands. `path` is the request's. */
export function treatmentOf(
  { name, parent, parentName }: Spot,
  path: string,
  isResponse: boolean,
  holdsSecret: (property: string) => boolean,
): Treatment | undefined {
  if (name === 'digest' || name === 'password') return { hide: 'password' };
  // A body that appNG refuses may lack the name, or be of any form. So the path counts too.
  const named = isResponse && parent !== 'property' ? undefined : propertyInPath(path);
  if (named !== undefined && name !== 'description' && holdsSecret(named)) return { hide: 'password' };
  if (parent === 'property' && (name === 'value' || name === 'defaultValue')) {
    if (/^\/+platform\/+(system|environment)\b/.test(path)) return { constant: VOLATILE };
    return holdsSecret(parentName) ? { hide: 'password' } : undefined;
  }
  if (parent === 'database' && name === 'url') return { hide: 'jdbc-url' };
  if (!isResponse) return undefined;
  if (parent === 'database' && name === 'size') return { constant: '0.0' };
  return name === 'lastLogin' ? { constant: SOME_TIME } : undefined;
}
