import type { ProblemKind } from '../checks/kinds.js';
import { type Circumstance, fits, type Matcher, type Signature, type Text } from './defect.js';

/** An exception, by what it says and not by where it is thrown. `type` is a regular expression. */
export interface Crash extends Pick<Signature, 'exceptionText' | 'circumstance' | 'frame'> {
  readonly type: string;
}

/** What HSQL, MariaDB and PostgreSQL say, each in its own words. The class of the exception is the driver's affair. */
export const ofDatabase = (exceptionText: RegExp, circumstance?: Circumstance): Crash => ({
  type: '.+',
  exceptionText,
  circumstance,
});
export const TOO_LONG = ofDatabase(/right truncation|Data too long|value too long/, 'long-text');
export const DUPLICATE = ofDatabase(/unique constraint|Duplicate entry/);
export const FOUR_BYTES = ofDatabase(/Incorrect string value|Illegal mix of collations/, 'astral-character');
export const BROKEN_RULE: Crash = { type: 'ConstraintViolationException', exceptionText: /^Validation failed/ };
export const BAD_URI: Crash = { type: 'URISyntaxException' };
export const ROLE_TWICE: Crash = { type: 'NonUniqueResultException', circumstance: 'role-made-twice' };

/** The answer to a request for something that does not exist. */
export const missing = (frame: string): Crash => ({
  type: 'NullPointerException',
  circumstance: 'unknown-name',
  frame,
});

/** The write or read of a property of any owner. */
export const onProperty = (method: string): RegExp =>
  new RegExp(`^${method} /\\S+/property${method === 'POST' ? '' : '/\\{property\\}'}$`);

/** In place of a signature's scenario: the one that shows its defect. */
export const THERE = 'shownBy';

export const ABSENT: Matcher = (value) => value === undefined;

type Statuses = number | readonly number[] | RegExp;
const listed = (statuses: Statuses): Matcher => (typeof statuses === 'number' ? [statuses] : statuses);

export function wrongStatus(operation: Text, received: number, expected: Statuses, scenario: Text): Signature {
  return { kind: 'wrong-status', operation, expected: listed(expected), received, scenario };
}

/** Neither a client's traffic nor the fuzzer says which status it expected. */
function serverError(operation: Text, statuses: Statuses): Signature {
  const expected: Matcher = (value) => value === undefined || fits(listed(statuses), value);
  return { kind: 'server-error', operation, expected, received: 500 };
}

/** A 500 with a stack trace. */
export function crash(operation: Text, expected: Statuses, { type, ...about }: Crash): Signature {
  const types = new RegExp(`^(${type})$`);
  return { ...serverError(operation, expected), exception: (thrown) => types.test(thrown?.type ?? ''), ...about };
}

/** A 500 that appNG gives on purpose. It has no body before 1.25.0, so only the scenario tells its cause. */
export function handled(operation: Text, expected: Statuses, scenario: Text): Signature {
  const exception: Signature['exception'] = (thrown) =>
    !thrown || (thrown.type === 'BusinessException' && !thrown.frame);
  return { ...serverError(operation, expected), exception, scenario };
}

export function badLink(kind: ProblemKind, operation: Text, path: Text, received?: Text): Signature {
  return { kind, operation, place: { path }, received };
}

/** A field of a successful write that its answer, or a later read, does not show. */
export function notKept(operation: Text, field: Text, scenario: Text, received?: Matcher): Signature {
  return { kind: 'not-kept', operation, place: { field }, scenario, received };
}

/** What a successful write made is not there. */
export const notShown = (operation: Text, scenario: Text): Signature => ({ kind: 'not-shown', operation, scenario });

export const malformed = (operation: Text, scenario: Text): Signature => ({ kind: 'malformed', operation, scenario });

/** A scenario's own expectation, at this very place. */
export function wrongValue(
  operation: Text,
  place: Signature['place'],
  scenario: Text | undefined,
  received?: Matcher,
): Signature {
  const nowhereElse = { field: ABSENT, header: ABSENT, entry: ABSENT, subject: ABSENT };
  return { kind: 'wrong-value', operation, place: { ...nowhereElse, ...place }, scenario, received };
}

export function emptyAnswer(operation: Text, status: number, scenario: Text): Signature {
  return { kind: 'wrong-root', operation, status, received: 'empty', scenario };
}

/** A write that was refused with this status has changed the field. */
export function refusedButChanged(operation: Text, status: number, field: string, scenario: Text): Signature {
  return { kind: 'refused-but-changed', operation, status, place: { field }, scenario };
}
