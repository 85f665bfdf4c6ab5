import type { Demands } from '../server/build/demands.js';
import { demandsIn } from '../server/build/demands.js';
import type { QueryParameter } from '../server/build/handlers.js';
import type { Method } from '../util/http/exchange.js';
import type { Feature } from './features.js';

/** One status of one operation. */
export interface Outcome {
  readonly status: number;
  readonly cause: string;
  /** The root element of the body. A success without one has no body. */
  readonly root?: string;
  /** A condition; absent for all releases that have the operation. */
  readonly releases?: string;
  /** Why no scenario can bring it about. */
  readonly unprovoked?: string;
  /** It is the answer to methods that the path does not have, never to this operation's. */
  readonly forOtherMethods?: boolean;
}

export interface Query {
  readonly names: readonly string[];
  /** Earlier ones ignore it. */
  readonly releases: string;
}

export interface Operation {
  /** Such as `GET /site/{site}`. */
  readonly id: string;
  readonly method: Method;
  readonly path: string;
  readonly summary: string;
  readonly feature?: Feature;
  readonly releases?: string;
  /** The root element of the request body, or `text` or `multipart`. */
  readonly request?: string;
  readonly query?: Query;
  readonly outcomes: readonly Outcome[];
  /** No release has it: a build has brought it, or a project has declared it. */
  readonly isAdded?: boolean;
  /** The project has said what it answers. */
  readonly isDeclared?: boolean;
  /** Those of its query that no release has. */
  readonly addedParameters?: readonly QueryParameter[];
  /** The key of the Java method that brings what is added. */
  readonly handler?: string;
  /** What each of its new handlers demands of a request. */
  readonly demands?: readonly Demands[];
  /** The fields of its resource that the project says the server sets. */
  readonly serverSet?: readonly string[];
}

export const ownDemandsOf = ({ demands = [] }: Operation): Demands[] =>
  demands.filter((each) => demandsIn(each).length > 0);

/** No release has it, or has it with all these parameters and handlers. */
export const bringsNews = (operation: Operation): boolean =>
  Boolean(operation.isAdded || operation.addedParameters?.length || ownDemandsOf(operation).length);

/** What the table states about an operation; the statuses that follow from its shape are added to it. */
export interface Row {
  readonly id: string;
  readonly summary: string;
  /** The feature that brought it, or else just the first release that has it. */
  readonly feature?: Feature;
  readonly since?: string;
  readonly query?: Query;
  readonly request?: string;
  readonly outcomes: readonly Outcome[];
  /** It never asks the database, so cutting that gives no 500. */
  readonly needsNoDatabase?: boolean;
}

function commonOutcomes(row: Row, path: string, isFirstOnPath: boolean): Outcome[] {
  const takesXml = row.request !== undefined && row.request !== 'text' && row.request !== 'multipart';
  const answersXml = row.outcomes.some(({ root }) => root !== undefined);
  const candidates: readonly (Outcome | false)[] = [
    takesXml && { status: 400, cause: 'the body is malformed, or breaks the XSD or a name rule' },
    path !== '/' && { status: 403, cause: 'no credentials' },
    path.includes('{') && { status: 404, cause: 'the path names something that does not exist' },
    // A wrong method belongs to the path, so it is counted once, with the path's first operation.
    isFirstOnPath && { status: 405, cause: 'another method, which this path does not have', forOtherMethods: true },
    { status: 406, cause: 'Accept allows no XML', releases: answersXml ? undefined : 'early-negotiation' },
    takesXml && { status: 415, cause: 'the body is not declared as XML' },
    {
      status: 500,
      cause: 'the database cannot be reached',
      unprovoked: row.needsNoDatabase
        ? 'it does not use the database, and no other fault can be brought about'
        : undefined,
    },
  ];
  const stated = (status: number): boolean => row.outcomes.some((own) => own.status === status);
  // A row's own 403 is a further cause; its other statuses stand in place of these.
  return candidates.filter(
    (outcome): outcome is Outcome => outcome !== false && (outcome.status === 403 || !stated(outcome.status)),
  );
}

export function operationsOf(rows: readonly Row[]): Operation[] {
  const pathOf = (row: Row): string => row.id.slice(row.id.indexOf(' ') + 1);
  return rows.map((row) => {
    const path = pathOf(row);
    const isFirstOnPath = rows.find((other) => pathOf(other) === path) === row;
    return {
      id: row.id,
      method: row.id.split(' ')[0] as Method,
      path,
      summary: row.summary,
      feature: row.feature,
      releases: row.feature ?? (row.since && `>=${row.since}`),
      request: row.request,
      query: row.query,
      outcomes: [...row.outcomes, ...commonOutcomes(row, path, isFirstOnPath)].sort((a, b) => a.status - b.status),
    };
  });
}
