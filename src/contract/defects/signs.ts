import type { Circumstance, Sign } from './defect.js';

type Text = Sign['operation'];

/** An exception, by what it says and not by where it is thrown. `type` is a regular expression. */
export interface Thrown extends Pick<Sign, 'exceptionText' | 'circumstance' | 'frame'> {
  readonly type: string;
}

/** What HSQL, MariaDB and PostgreSQL throw, each in its own words. */
export const ofDatabase = (exceptionText: RegExp, circumstance?: Circumstance): Thrown => ({
  type: '\\w*SQL\\w*Exception|MysqlDataTruncation',
  exceptionText,
  circumstance,
});
export const TOO_LONG = ofDatabase(/right truncation|Data too long|value too long/, 'long-text');
export const DUPLICATE = ofDatabase(/unique constraint|Duplicate entry/);
export const FOUR_BYTES = ofDatabase(/Incorrect string value|Illegal mix of collations/, 'astral-character');
export const BROKEN_RULE: Thrown = { type: 'ConstraintViolationException', exceptionText: /^Validation failed/ };
export const BAD_URI: Thrown = { type: 'URISyntaxException' };
export const ROLE_TWICE: Thrown = { type: 'NonUniqueResultException', circumstance: 'role-made-twice' };

/** The answer to a request for something that does not exist. */
export const missing = (frame: string): Thrown => ({
  type: 'NullPointerException',
  circumstance: 'unknown-name',
  frame,
});

/** The write or read of a property of any owner. */
export const onProperty = (method: string): RegExp =>
  new RegExp(`^${method} /\\S+/property${method === 'POST' ? '' : '/\\{property\\}'}$`);

export function wrongStatus(operation: Text, received: number, expected: number | string, scenario: Text): Sign {
  return { check: 'expected-status', operation, message: `answered ${received} instead of ${expected}`, scenario };
}

/** A 500 with a stack trace. */
export function crash(operation: Text, expected: number | string, { type, ...about }: Thrown): Sign {
  const message = new RegExp(`^answered 500( instead of ${expected})?: (${type})( in \\S+)?$`);
  return { check: 'no-server-error', operation, message, ...about };
}

/** A 500 that appNG gives on purpose. It has no body before 1.25.0, so only the scenario tells its cause. */
export function handled(operation: Text, expected: number | string, scenario: Text): Sign {
  const message = new RegExp(`^answered 500( instead of ${expected})?(: BusinessException)?$`);
  return { check: 'no-server-error', operation, message, scenario };
}

export function badLink(operation: Text, message: Text, received?: Text): Sign {
  return { check: 'links', operation, message, received };
}

/** A field of a successful write that its answer, or a later read, does not show. */
export function notKept(operation: Text, field: string, scenario: Text, received?: Text): Sign {
  return {
    check: 'written-is-read',
    operation,
    message: new RegExp(`^succeeded, but .+ shows another ${field}$`),
    scenario,
    received,
  };
}

/** What a successful write made is not there. */
export function notShown(operation: Text, scenario: Text): Sign {
  return { check: 'created-is-listed', operation, message: /^succeeded, but .+ does not show the \w+$/, scenario };
}
