import { BASE_URL } from '../util/http/exchange.js';

/** The attributes and children of an element by their names. Its text is `$`. What the release's XSD lacks is left out. */
export type View = Readonly<Record<string, unknown>>;

export interface Outcome {
  readonly status: number;
  readonly body?: { readonly root: string; readonly view: View };
  /** appNG leaves the answer to Tomcat, whose page is not part of the API. This is why. */
  readonly page?: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Ends a request, as an exception does in appNG. What was stored until then stays. */
export class Refusal extends Error {
  constructor(readonly outcome: Outcome) {
    super(`refused with ${outcome.status}`);
  }
}

/** The model does not know what appNG does here. Nothing of the request is stored. */
export class NotModelled extends Error {}

export const url = (path: string): string => BASE_URL + path;

export const ok = (root: string, view: View): Outcome => ({ status: 200, body: { root, view } });
export const created = (outcome: Outcome): Outcome => ({ ...outcome, status: 201 });
export const seeOther = (path: string): Outcome => ({ status: 303, headers: { location: url(path) } });
export const deletedFrom = (path: string): Outcome => ({ status: 204, headers: { location: url(path) } });
export const CONFLICT: Outcome = { status: 409 };
export const NOT_FOUND: Outcome = { status: 404 };

/** An exception that appNG does not catch. */
export const crash = (page: string): Refusal => new Refusal({ status: 500, page });

export function found<T>(thing: T | undefined): T {
  if (thing === undefined) throw new Refusal(NOT_FOUND);
  return thing;
}

export const linksTo = (paths: Readonly<Record<string, string | undefined>>): View => ({
  link: Object.entries(paths).flatMap(([name, self]) => (self === undefined ? [] : [{ name, self }])),
});

/** As Spring encodes a name, where appNG has it do so. */
export const encoded = (name: string): string =>
  encodeURIComponent(name).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
