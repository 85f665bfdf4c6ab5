import type { Body } from '../contract/checks/step.js';
import { isOwnName } from '../contract/own-names.js';
import { segmentsOf } from '../contract/route.js';
import { type HttpRequest, headerOf, isRead } from '../util/http/exchange.js';
import { uploadedFileName } from '../util/http/multipart.js';
import { childOf, type Element } from '../util/xml/tree.js';

/** A scenario asked for more than its `access` allows. The request was not sent. */
export class GuardRefusal extends Error {}

/** appNG cuts a name at its last dot, and Tomcat at a semicolon; neither can then reach outside the prefix. */
const isPlain = (segment: string): boolean => !/^\.*$|[/\\;]/.test(segment);

function namesIn({ attributes, children }: Element): string[] {
  return [
    attributes.name ?? attributes.site ?? [],
    ...children.filter(({ name }) => name !== 'links').map(namesIn),
  ].flat();
}

function objectionToBody(path: string, root: Element): string | undefined {
  // An unescaped quote in a name makes every later list malformed, for all of the server's clients.
  if (namesIn(root).some((name) => /["\r\n]/.test(name))) return 'a name holds a quote or a line end';
  if (root.name === 'site' && /^(true|1)$/.test(childOf(root, 'createRepositoryPath')?.text.trim() ?? ''))
    return 'it leaves a folder on the server';
  // Groups and roles give rights, and a grant changes another site.
  const mustBeOwn = /^\/(site|application)\/\{\w+\}\/(?!.*grants$)/.test(path)
    ? []
    : root.name === 'group'
      ? [root.attributes.name]
      : namesIn(root);
  return mustBeOwn.every(isOwnName) ? undefined : 'its body names something that the scenario did not make';
}

function objectionToWrite(request: HttpRequest, body: Body, created: readonly string[]): string | undefined {
  const route = body.standard.contract.routeOf(request);
  if (!route || !segmentsOf(request.path)?.every(isPlain)) return 'its path is not one of the contract';
  const { path } = route.operation;
  const { site, app, group, subject, repository, property, id, package: packageName } = route.parameters;
  const ofPlatform = path.startsWith('/platform') ? property : undefined;
  const owners = [site, app, group, subject, repository, packageName, ofPlatform];
  if (!owners.every((name) => name === undefined || isOwnName(name)))
    return 'it changes something that the scenario did not make';
  if (route.operation.isAdded && !(owners.some(Boolean) && Object.values(route.parameters).every(isOwnName)))
    return 'it is a new operation, and its path does not keep it to what the scenario made';
  if (/^\/platform(?!\/property)|\/(reload|database)$/.test(path) || id !== undefined)
    return 'it acts on the platform or a database';
  // From 1.22.0 a write that is refused for its credentials takes effect all the same.
  if (!headerOf(request, 'cookie') && !headerOf(request, 'authorization')) return 'it is a write without credentials';
  // For an unknown application appNG writes the platform's properties.
  if (path.startsWith('/application/{app}/property') && !created.includes(`/application/${app}`))
    return 'the application does not exist';
  const holdsPackages = created.some((other) =>
    other.startsWith(`/repository/${encodeURIComponent(repository ?? '')}/`),
  );
  if (path === '/repository/{repository}' && request.method === 'DELETE' && holdsPackages)
    return 'its packages would stay on the server';
  if (path.endsWith('/upload')) {
    if (!/filename/i.test(request.body.toString('latin1'))) return undefined;
    const file = uploadedFileName(request) ?? '';
    return isOwnName(file) && isPlain(file) ? undefined : 'the file is not named by the scenario';
  }
  if (request.body.length === 0) return undefined;
  // appNG may understand a body that libxml2 is told to refuse.
  const root = body.reading?.root;
  return root ? objectionToBody(path, root) : 'its body cannot be read, so what it names is unknown';
}

/** Throws unless `access` allows the request. `created` lists the paths of what the scenario has made. */
export function guard(access: Access, request: HttpRequest, body: Body, created: readonly string[]): void {
  if (access === 'disposable' || isRead(request)) return;
  const objection = access === 'read' ? 'it is a write' : objectionToWrite(request, body, created);
  if (objection)
    throw new GuardRefusal(`access '${access}' does not allow ${request.method} ${request.path}: ${objection}`);
}

/**
 * What a scenario may do to a server. The harness refuses any request that goes further.
 * - `read`: only read and log in.
 * - `write`: make, change and remove resources that it named with `given.name`.
 * - `disposable`: anything.
 */
export type Access = 'read' | 'write' | 'disposable';
