import validRange from 'semver/ranges/valid.js';
import { z } from 'zod';
import type { Demands } from '../server/build/demands.js';
import { demandsIn, fitsJavaPattern } from '../server/build/demands.js';
import type { Departures, Mapping, QueryParameter } from '../server/build/handlers.js';
import { type HttpRequest, headerOf, type Method } from '../util/http/exchange.js';
import { unique } from '../util/lists.js';
import type { Operation, Outcome } from './operation.js';
import { ownDemandsOf } from './operation.js';
import { isParameter, parametersIn, partsOfPath, type Route } from './route.js';
import { OPERATIONS } from './table.js';

const ID = /^(GET|POST|PUT|DELETE|PATCH|HEAD|OPTIONS) \/((\{\w+\}|[\w.~-]+)(\/(\{\w+\}|[\w.~-]+))*)?$/;

export const DECLARATION = z.strictObject({
  operation: z.string().regex(ID, 'must be a method and a path, such as GET /site/{site}/health'),
  statuses: z.array(z.int().min(200).max(599)).optional().describe('Those that its scenarios must provoke'),
  request: z.string().optional().describe('The root element of its body, or "text" or "multipart"'),
  response: z.string().optional().describe('The root element of a success. Without it any body will do'),
  query: z.array(z.string()).optional().describe('The names of its query parameters'),
  serverSet: z.array(z.string()).optional().describe('New fields of its resource whose values the server sets'),
  releases: z.string().refine(validRange, 'must be a range such as >=1.27.0').optional(),
});

/** What a project says about an operation: a new one, or further statuses and parameters of a known one. */
export type Declaration = z.infer<typeof DECLARATION>;

export interface Extension {
  readonly declared?: readonly Declaration[];
  /** Absent where the build is not at hand. */
  readonly departures?: Departures;
  /** All that it has, where its number does not tell. */
  readonly features?: readonly string[];
}

/** Whether a build meets a condition. */
export type Meets = (condition: string | undefined) => boolean;

const shapeOf = (parts: readonly string[]): string => parts.map((part) => (isParameter(part) ? '{}' : part)).join('/');

/** An operation's id with the contract's names for the variables that it shares with a known path. */
export function inContractsNames(id: string): string {
  const [method, path = ''] = id.split(' ');
  const known = OPERATIONS.map((operation) => partsOfPath(operation.path));
  const parts = partsOfPath(path).map((part, at, all) => {
    const prefix = shapeOf(all.slice(0, at + 1));
    return known.find((other) => shapeOf(other.slice(0, at + 1)) === prefix)?.[at] ?? part;
  });
  return `${method} /${parts.join('/')}`;
}

export const idOfMapping = ({ method, path }: Mapping): string => inContractsNames(`${method} ${path}`);

const operationsIn = (meets: Meets): Operation[] => OPERATIONS.filter(({ releases }) => meets(releases));

const queryNamesOf = ({ query }: Operation, meets: Meets): readonly string[] =>
  query && meets(query.releases) ? query.names : [];

export function departuresOf(mappings: readonly Mapping[], meets: Meets): Departures {
  const known = new Map(operationsIn(meets).map((operation) => [operation.id, queryNamesOf(operation, meets)]));
  const extended = mappings.flatMap((mapping) => {
    const names = known.get(idOfMapping(mapping));
    const parameters = mapping.parameters.filter(({ name }) => names && !names.includes(name));
    // Of several handlers for one operation, that with the fewest demands is taken for the release's own.
    const rivals = mappings.filter((other) => idOfMapping(other) === idOfMapping(mapping));
    const [plainest] = rivals.toSorted((left, right) => demandsIn(left).length - demandsIn(right).length);
    if (names && mapping !== plainest && demandsIn(mapping).length > 0) return [{ ...mapping, parameters }];
    return parameters.length > 0
      ? [{ ...mapping, parameters, headers: undefined, patterns: undefined, query: undefined }]
      : [];
  });
  const built = new Set(
    mappings.flatMap((each) => [
      idOfMapping(each),
      ...each.parameters.map(({ name }) => `${idOfMapping(each)}?${name}`),
    ]),
  );
  const lacking = [...known].flatMap(([id, names]) => (built.has(id) ? names.map((name) => `${id}?${name}`) : [id]));
  return {
    added: mappings.filter((mapping) => !known.has(idOfMapping(mapping))),
    extended,
    lacking: lacking.filter((id) => !built.has(id)),
  };
}

/** Spring and appNGizer give these for any operation, so nobody needs to declare them. */
const USUAL_REFUSALS: readonly Outcome[] = [400, 403, 404, 405, 406, 415, 500].map((status) => ({
  status,
  cause: 'a usual refusal',
  unprovoked: 'the project has not declared it',
}));

function operationFrom(
  id: string,
  meets: Meets,
  declarations: readonly Declaration[],
  mappings: readonly Mapping[],
): Operation {
  const known = operationsIn(meets).find((operation) => operation.id === id);
  const knownNames = known ? queryNamesOf(known, meets) : [];
  const declaredNames = declarations
    .flatMap(({ query = [] }) => query)
    .map((name): QueryParameter => ({ name, type: 'text' }));
  const all = [...mappings.flatMap(({ parameters }) => parameters), ...declaredNames];
  const addedParameters = all.filter(
    ({ name }, at) => !knownNames.includes(name) && all.findIndex((each) => each.name === name) === at,
  );
  const declared = declarations.flatMap(({ statuses = [], response }) =>
    statuses.map(
      (status): Outcome => ({
        status,
        cause: 'the project declares it',
        root: status < 300 && status !== 204 ? response : undefined,
      }),
    ),
  );
  const listed = known?.outcomes.filter(({ releases }) => meets(releases));
  // Spring refuses a value that does not fit the type of a new parameter.
  const isWidened = addedParameters.length > 0 && !listed?.some(({ status }) => status === 400);
  const usual = listed
    ? [...listed, ...USUAL_REFUSALS.filter(({ status }) => isWidened && status === 400)]
    : USUAL_REFUSALS;
  const isNews = ({ status }: Outcome): boolean => !usual.some((other) => other.status === status && !other.unprovoked);
  const news = declared.filter(isNews);
  const [method, path = ''] = id.split(' ');
  return {
    ...(known ?? { id, method: method as Method, path, summary: '', isAdded: true }),
    request: known?.request ?? [...declarations, ...mappings].find(({ request }) => request)?.request,
    query: { names: [...knownNames, ...addedParameters.map(({ name }) => name)], releases: '*' },
    outcomes: [...news, ...usual.filter(({ status }) => !news.some((each) => each.status === status))].sort(
      (a, b) => a.status - b.status,
    ),
    isDeclared: declarations.length > 0,
    addedParameters,
    handler: mappings[0]?.handler,
    serverSet: declarations.flatMap(({ serverSet = [] }) => serverSet),
    demands: [
      ...new Map(
        mappings.map(({ headers, patterns, query }) => [
          JSON.stringify([headers, patterns, query]),
          { headers, patterns, query },
        ]),
      ).values(),
    ],
  };
}

function isMetBy(request: HttpRequest, route: Route, { headers = {}, patterns = [], query = {} }: Demands): boolean {
  const sent = new URLSearchParams(request.path.replace(/^[^?]*/, ''));
  const values = parametersIn(route.operation.path).map((name) => route.parameters[name] ?? '');
  return (
    Object.entries(headers).every(([name, value]) => headerOf(request, name)?.includes(value)) &&
    Object.entries(query).every(([name, value]) => (value === '' ? sent.has(name) : sent.get(name) === value)) &&
    patterns.every((pattern, place) => pattern === '' || fitsJavaPattern(values[place] ?? '', pattern))
  );
}

/** A request may lead a known operation to a new handler, of whose answers nothing is known. */
export function asHandled(route: Route, request: HttpRequest): Route {
  const { operation, wrongMethod } = route;
  if (!operation.demands || operation.isAdded || wrongMethod) return route;
  if (!ownDemandsOf(operation).some((demands) => isMetBy(request, route, demands))) return route;
  return { ...route, operation: { ...operation, isAdded: true, isDeclared: false, outcomes: USUAL_REFUSALS } };
}

/** The operations that a build or a project adds or alters, and the ids of what the build lacks. */
export function extend(
  meets: Meets,
  { declared = [], departures }: Extension,
): { altered: Operation[]; lacking: string[] } {
  const declarations = declared
    .filter(({ releases }) => meets(releases))
    .map((each) => ({ ...each, operation: inContractsNames(each.operation) }));
  const mappings = [...(departures?.added ?? []), ...(departures?.extended ?? [])];
  const ids = unique([...mappings.map(idOfMapping), ...declarations.map(({ operation }) => operation)]);
  const operations = ids.map((id) => {
    const own = declarations.filter(({ operation }) => operation === id);
    return operationFrom(
      id,
      meets,
      own,
      mappings.filter((mapping) => idOfMapping(mapping) === id),
    );
  });
  const isUnbuilt = ({ isAdded, handler }: Operation): boolean => Boolean(departures && isAdded && !handler);
  return {
    altered: operations.filter((operation) => !isUnbuilt(operation)),
    lacking: [...(departures?.lacking ?? []), ...operations.filter(isUnbuilt).map(({ id }) => id)],
  };
}
