import { isDeepStrictEqual } from 'node:util';
import { BASE_URL, headerOf } from '../../util/http/exchange.js';
import { childOf, type Element } from '../../util/xml/tree.js';
import type { Contract } from '../contract.js';
import { type Address, addressOf, locationOf, requiredLinksOf, targetOfLink } from '../link-targets.js';
import { pathOf, type Route, routeOf, segmentsOf } from '../route.js';
import type { ProblemKind } from './kinds.js';
import type { Check, Problem } from './problem.js';
import type { Step } from './step.js';

const URL_CHARACTERS = /^([\w\-.~:/@!$&'()*+,=]|%[0-9a-f]{2})*$/i;

function faultOf(url: string | undefined, address: Address | undefined, contract: Contract): ProblemKind | undefined {
  if (url === undefined) return address && 'no-link';
  if (address && url === BASE_URL + pathOf(address)) return undefined;
  if (!/^https?:\/\//.test(url)) return 'relative-link';
  if (!`${url}/`.startsWith(`${BASE_URL}/`)) return 'outside-link';
  if (!URL_CHARACTERS.test(url)) return 'unencoded-link';
  const path = url.slice(BASE_URL.length);
  if (!address) return contract.routeOf({ method: 'GET', path }) && !path.includes('//') ? undefined : 'dead-link';
  if (isDeepStrictEqual(segmentsOf(path), address)) return undefined;
  return isDeepStrictEqual(segmentsOf(path.replaceAll('%25', '%')), address) ? 'twice-encoded-link' : 'wrong-link';
}

function judge(step: Step, path: string, url: string | undefined, address: Address | undefined): Problem[] {
  const kind = faultOf(url, address, step.standard.contract);
  const place = { path, header: path === 'Location' ? 'location' : undefined };
  return kind ? [{ kind, step, place, expected: address && BASE_URL + pathOf(address), received: url }] : [];
}

/** Without the build at hand, a sound link that the contract does not know may lead to a new operation. It is named, and no fault. */
function isUnknownLink(url: string | undefined, contract: Contract): boolean {
  return (
    !contract.extension.departures &&
    faultOf(url, undefined, contract) === 'dead-link' &&
    !url?.slice(BASE_URL.length).includes('//')
  );
}

function linksIn(element: Element): string[] {
  const own = childOf(element, 'links')?.children.flatMap(({ attributes }) => attributes.self ?? []) ?? [];
  return [...own, ...element.children.flatMap((child) => (child.children.length > 0 ? linksIn(child) : []))];
}

export function unknownLinksIn({ received, standard: { contract } }: Step): string[] {
  const root = contract.extension.departures ? undefined : received.reading?.root;
  return root ? linksIn(root).filter((url) => isUnknownLink(url, contract)) : [];
}

function judgeElement(
  step: Step,
  route: Route,
  element: Element,
  parent: Element | undefined,
  parentPath: string,
): Problem[] {
  const path = `${parentPath}/${element.name}`;
  // Nothing tells where the answer of an added operation belongs, so only the form of its links is judged.
  const address = route.operation.isAdded ? undefined : addressOf(element, parent, route);
  if (!address && element.children.length === 0 && element.attributes.self === undefined) return [];
  const links = childOf(element, 'links')?.children ?? [];
  const offered = new Map(links.map(({ attributes }) => [attributes.name ?? '', attributes.self]));
  const required = address ? requiredLinksOf(element, !parent, route, step.standard.contract) : [];
  return [
    ...judge(step, `${path}/@self`, element.attributes.self, address),
    ...[...new Set([...offered.keys(), ...required])].flatMap((name) => {
      const url = offered.get(name);
      const usual = address && targetOfLink(name, element, address);
      const isNews = !required.includes(name) && !(usual && routeOf({ method: 'GET', path: pathOf(usual) }));
      if (isNews && isUnknownLink(url, step.standard.contract)) return [];
      const target = isNews ? undefined : usual;
      return judge(step, `${path}/links/link[@name='${name}']`, url, url === undefined ? (target ?? address) : target);
    }),
    ...element.children.flatMap((child) =>
      // A package's address starts with its repository's, which lies above the wrapper.
      child.name === 'links'
        ? []
        : judgeElement(step, route, child, element.name === 'packages' ? (parent ?? element) : element, path),
    ),
  ];
}

export const checkLinks: Check = (step) => {
  const { route, outcome } = step;
  if (!route || !outcome || !step.succeeded) return [];
  const root = step.received.reading?.root;
  const location = headerOf(step.response, 'location');
  return [
    ...(location !== undefined || step.status === 303
      ? judge(
          step,
          'Location',
          location,
          route.operation.isAdded ? undefined : locationOf(route, route.operation.request && step.sent.name),
        )
      : []),
    ...(root && root.name === outcome.root ? judgeElement(step, route, root, undefined, '') : []),
  ];
};
