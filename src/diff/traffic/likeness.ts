import type { Step } from '../../contract/checks/step.js';
import { headerOf, mediaTypeOf } from '../../util/http/exchange.js';
import type { Element } from '../../util/xml/tree.js';

/** What about a text has made a release treat it otherwise than another. */
const ODDITIES: Readonly<Record<string, RegExp>> = {
  lines: /[\r\n]/,
  percent: /%/,
  'non-ascii': /\P{ASCII}/u,
  long: /^.{65}/s,
  'very long': /^.{256}/s,
  empty: /^$/,
};
const OF_NAMES: Readonly<Record<string, RegExp>> = { ...ODDITIES, dot: /\./, other: /[^\w.-]/ };

/** An oddity weighs more than a field, and the manner of the request most. */
const WEIGHTS = { field: 1, oddity: 5, manner: 25 };

export type Traits = ReadonlyMap<string, number>;

const odditiesOf = (place: string, text: string, tests: typeof ODDITIES): [string, number][] =>
  Object.entries(tests).flatMap(([label, test]) => (test.test(text) ? [[`${place} ${label}`, WEIGHTS.oddity]] : []));

function traitsIn({ name, attributes, children, text }: Element, parent: string): [string, number][] {
  if (name === 'links') return [];
  const place = `${parent}/${name}`;
  return [
    [place, WEIGHTS.field],
    ...(attributes.clob === 'true' ? [[`${place} clob`, WEIGHTS.oddity] as [string, number]] : []),
    ...(attributes.name === undefined ? [] : odditiesOf(`${place}/@name`, attributes.name, OF_NAMES)),
    ...(children.length === 0 && text !== '' ? odditiesOf(place, text, ODDITIES) : []),
    ...children.flatMap((child) => traitsIn(child, place)),
  ];
}

/** What of a request can decide how a release answers it. */
export function traitsOf({ request, route, sent }: Step): Traits {
  const accept = headerOf(request, 'accept') ?? '*/*';
  const manners = [
    `accept ${/(text|application)\/(xml|json)|^\*\/\*/.exec(accept)?.[0] ?? (accept.includes('*/*') ? '*/*' : 'other')}`,
    headerOf(request, 'user-agent') === '' && 'no agent',
    !headerOf(request, 'cookie') && !headerOf(request, 'authorization') && route?.operation.path !== '/' && 'stranger',
    route?.operation.request && !/xml|multipart/.test(mediaTypeOf(request) ?? '') && 'body of another type',
    ...(route?.operation.query?.names ?? []).filter((name) => request.path.includes(`${name}=`)),
  ];
  const { version, timestamp, ...names } = route?.parameters ?? {};
  // With a slash at its end no release cuts a name.
  const tests = /\/(\?|$)/.test(request.path) ? { ...OF_NAMES, dot: /(?!)/ } : OF_NAMES;
  const root = route?.operation.request && sent.reading?.root;
  return new Map([
    ...manners.flatMap((manner): [string, number][] => (manner ? [[manner, WEIGHTS.manner]] : [])),
    ...Object.entries(names).flatMap(([parameter, name]) => odditiesOf(parameter, name, tests)),
    ...(root ? traitsIn(root, '') : []),
  ]);
}

export function distanceBetween(left: Traits, right: Traits): number {
  const lone = (own: Traits, other: Traits): number =>
    [...own].reduce((sum, [trait, weight]) => sum + (other.has(trait) ? 0 : weight), 0);
  return lone(left, right) + lone(right, left);
}
