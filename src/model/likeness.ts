import { hasPlaceholder, isPlaceholder } from '../mask/placeholders.js';
import { type HttpResponse, headerOf, isXml, mediaTypeOf } from '../util/http/exchange.js';
import type { Schema } from '../util/xml/schema.js';
import type { Element } from '../util/xml/tree.js';

/** Where a real answer first departs from the model's. */
export interface Unlikeness {
  /** `status`, a header's name, or a path in the body. */
  readonly place: string;
  readonly expected: string;
  readonly actual: string;
}

/** appNG shows these from a hash set, or as a query without an order gives them. */
const UNORDERED = /^\/(group\/roles|role\/permissions|subject\/groups|roles|errors)$/;
/** Salted hashes, and wording that is not part of the API. */
const HASH = /^\$2a\$\d\d\$[./\w]{53}$/;
const WORDING = /^\/errors\/error$/;
const NONE = 'nothing';

function isAlike(expected: string | undefined, actual: string | undefined): boolean {
  if (expected === undefined || actual === undefined) return expected === actual;
  const isHidden = (text: string): boolean => HASH.test(text) || isPlaceholder(text);
  return expected === actual || hasPlaceholder(actual) || (isHidden(expected) && isHidden(actual));
}

const at = (place: string, expected: string | undefined, actual: string | undefined): Unlikeness | undefined =>
  isAlike(expected, actual) ? undefined : { place, expected: expected ?? NONE, actual: actual ?? NONE };

export function keyOf({ name, attributes, children }: Element): string {
  const owner = children.find((child) => child.name === 'application')?.text;
  const own = attributes.name ?? attributes.site ?? attributes.path;
  return own === undefined ? name : `${name} ${owner === undefined ? '' : `${owner}/`}${own}`;
}

export function inElement(parent: string, expected: Element, actual: Element): Unlikeness | undefined {
  const path = `${parent}/${expected.name}`;
  if (expected.name !== actual.name) return at(`${parent}/`, expected.name, actual.name);
  const [ours, theirs] = [expected, actual].map(({ children }) =>
    UNORDERED.test(path) ? children.toSorted((left, right) => keyOf(left).localeCompare(keyOf(right))) : children,
  ) as [Element[], Element[]];
  for (const name of Object.keys({ ...expected.attributes, ...actual.attributes })) {
    const unlike = at(`${path}/@${name}`, expected.attributes[name], actual.attributes[name]);
    if (unlike) return unlike;
  }
  if (ours.length + theirs.length === 0) return WORDING.test(path) ? undefined : at(path, expected.text, actual.text);
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    const [own, other] = [ours[index], theirs[index]];
    const unlike =
      at(`${path}/*`, own && keyOf(own), other && keyOf(other)) ?? (own && other && inElement(path, own, other));
    if (unlike) return unlike;
  }
  return undefined;
}

function inBody(schema: Schema, expected: HttpResponse, actual: HttpResponse): Unlikeness | undefined {
  const kindOf = (response: HttpResponse): string | undefined =>
    response.body.length > 0 ? mediaTypeOf(response) : undefined;
  const unlike = at('content-type', kindOf(expected), kindOf(actual));
  if (unlike || !isXml(expected) || expected.body.length === 0) return unlike;
  const [ours, theirs] = [expected, actual].map(({ body }) => schema.read(body).root);
  if (ours && theirs) return inElement('', ours, theirs);
  // A defect has broken the document. The order of attributes and the layout say nothing.
  const words = ({ body }: HttpResponse): string =>
    body
      .toString()
      .split(/(?:\/>|[\s<>])+/)
      .sort()
      .join(' ')
      .trim();
  return at('body', words(expected), words(actual));
}

/** Compares status, Location, Allow, media type and the whole XML. A value that the real answer has masked fits any. */
export function unlikeness(schema: Schema, expected: HttpResponse, actual: HttpResponse): Unlikeness | undefined {
  const allowed = (response: HttpResponse): string | undefined =>
    headerOf(response, 'allow')?.split(/, */).sort().join(', ');
  return (
    at('status', String(expected.status), String(actual.status)) ??
    at('location', headerOf(expected, 'location'), headerOf(actual, 'location')) ??
    at('allow', allowed(expected), allowed(actual)) ??
    inBody(schema, expected, actual)
  );
}
