import { escapeRegExp } from '../../text.js';
import type { Sign } from '../defect.js';

type Text = Sign['operation'];

/** What HSQL, MariaDB and PostgreSQL throw when a statement breaks a constraint or a value does not fit. */
export const DATABASE_ERROR = '\\w*SQL\\w*Exception|MysqlDataTruncation';

/** The write or read of a property of any owner. */
export const onProperty = (method: string): RegExp =>
  new RegExp(`^${method} /\\S+/property${method === 'POST' ? '' : '/\\{property\\}'}$`);

export function wrongStatus(operation: Text, received: number, expected: number | string, scenario: Text): Sign {
  return { check: 'expected-status', operation, message: `answered ${received} instead of ${expected}`, scenario };
}

/** A 500 with a stack trace. `exception` is a regular expression, and `frame` appNG's innermost method. */
export function crash(operation: Text, expected: number | string, exception: string, frame: string): Sign {
  const message = new RegExp(`^answered 500( instead of ${expected})?: (${exception}) in ${escapeRegExp(frame)}$`);
  return { check: 'no-server-error', operation, message };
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
