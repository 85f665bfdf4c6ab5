import { childOf, type Element } from '../util/xml/tree.js';
import type { Contract } from './contract.js';
import { placeOf } from './resources.js';
import { fillPath, type Route, segmentsOf } from './route.js';

/** The decoded segments of a path below `/appNGizer`. */
export type Address = readonly string[];

const addressOfTemplate = (template: string, route: Route): Address =>
  segmentsOf(fillPath(template, route.parameters)) ?? [];

/** Where the resource that an element shows lives; nothing for an element that is no resource. */
export function addressOf(element: Element, parent: Element | undefined, route: Route): Address | undefined {
  const { site, app, repository = '' } = route.parameters;
  const { name = '', id } = element.attributes;
  const path = route.operation.path;
  const text = (child: string): string | undefined => childOf(element, child)?.text;
  switch (element.name) {
    case 'site':
    case 'group':
    case 'subject':
    case 'repository':
      return [element.name, name];
    case 'role':
    case 'permission':
      return ['application', text('application') ?? app ?? '', element.name, name];
    case 'application':
      return element.children.length === 0 ? undefined : [...(site ? ['site', site] : []), 'application', name];
    case 'property': {
      const place = placeOf(route);
      // A bulk answer's entry for a property that was refused or deleted shows no resource.
      const isReceipt = element.attributes['status-code'] !== undefined && element.children.length === 0;
      return place && !isReceipt ? [...addressOfTemplate(place.collection, route), name] : undefined;
    }
    case 'package':
      return [
        'repository',
        parent?.attributes.name ?? repository,
        name,
        ...[text('version'), text('timestamp')].filter((part) => part !== undefined),
      ];
    case 'database':
      return parent
        ? ['site', site ?? '', 'database', id ?? '']
        : addressOfTemplate(path.replace('/initialize', ''), route);
    case 'errors':
      return undefined;
    default:
      return parent
        ? undefined
        : addressOfTemplate(path.replace(/properties$/, 'property').replace(/\/(reload|\{version\}.*)$/, ''), route);
  }
}

/** Where a link of that name must lead; nothing where only its form can be judged. */
export function targetOfLink(name: string, owner: Element, address: Address): Address | undefined {
  const singular: Readonly<Record<string, string>> = {
    properties: 'property',
    applications: 'application',
    databases: 'database',
  };
  if (owner.name === 'application' && (name === 'role' || name === 'permission')) return [...address.slice(-2), name];
  if (owner.name === 'database' && name === 'application')
    return address[2] === 'application' ? address.slice(0, 4) : undefined;
  return /^[a-z]+$/.test(name)
    ? [...address, Object.hasOwn(singular, name) ? (singular[name] ?? name) : name]
    : undefined;
}

/** The links that an element always offers. */
export function requiredLinksOf(element: Element, isRoot: boolean, route: Route, contract: Contract): string[] {
  const onSite = route.parameters.site !== undefined;
  const when = (condition: boolean, ...names: string[]): string[] => (condition ? names : []);
  switch (element.name) {
    case 'home':
      return ['site', 'application', 'subject', 'group', 'repository', 'platform'];
    case 'platform':
      return ['database', 'property', 'system', 'environment'];
    case 'site':
      return ['properties', 'applications', 'databases'];
    case 'application':
      return when(
        isRoot || onSite,
        'role',
        'permission',
        'property',
        ...when(isRoot && onSite && contract.offers('grants'), 'grants'),
      );
    case 'repository':
      return ['install', ...when(childOf(element, 'type')?.text === 'LOCAL', 'upload')];
    case 'database':
      return [onSite ? 'application' : 'initialize'];
    default:
      return [];
  }
}

/** Where the Location of a success must lead. `newName` is the name in the request's body. */
export function locationOf(route: Route, newName: string | undefined): Address {
  const own = addressOfTemplate(route.operation.path, route);
  if (route.operation.method === 'DELETE' || route.operation.id === 'POST /platform/reload') return own.slice(0, -1);
  if (newName === undefined) return own;
  return [...(route.operation.method === 'PUT' ? own.slice(0, -1) : own), newName];
}
