import { causeOf } from '../checks/status.js';
import type { Step } from '../checks/step.js';
import type { Severity } from '../result/diff.js';
import { type Difference, fieldOf, type Pair, type SchemaDifferences } from './difference.js';

/** The framework gives these before any operation runs, so they change for all operations at once. */
const OF_THE_FRAMEWORK: readonly number[] = [406, 415];

function severityOf({ old, new: now }: Pair): Severity {
  if (old.succeeded) return 'breaking';
  // The scenario states what is right for each side, so an answer that it expects was meant.
  const isMeant = now.expected?.includes(now.status) !== false;
  return isMeant && (now.succeeded || old.status >= 500) ? 'info' : 'warning';
}

/** The change of the XSD for which one side refuses the request. */
function refusedFor(step: Step, schemas: SchemaDifferences): Difference | undefined {
  const { reading } = step.sent;
  const [violation] = step.status === 400 && reading?.root ? reading.violations : [];
  return violation && schemas.get(fieldOf(violation.path.replace(/\[\d+\]/g, '').split('/')));
}

/** `title` is the scenario's, which tells what kind of request it was. */
export function statusDifference(pair: Pair, title: string, schemas: SchemaDifferences): Difference {
  const { old, new: now } = pair;
  const { operation } = now;
  if (!old.route !== !now.route) {
    const [severity, what] = now.route ? (['info', 'new'] as const) : (['breaking', 'gone'] as const);
    return { cause: `${operation} ${what}`, severity, message: `the operation is ${what}`, aspect: 'form' };
  }
  const ofSchema = refusedFor(now, schemas) ?? refusedFor(old, schemas);
  if (ofSchema) return ofSchema;

  const exception = now.status >= 500 ? causeOf(now) : undefined;
  const answers = `answers ${now.status} instead of ${old.status}${exception ? ` (${exception})` : ''}`;
  const isGeneral = [old, now].some(({ status }) => OF_THE_FRAMEWORK.includes(status));
  const kindOf = ({ status, succeeded }: Step): number | string => (succeeded ? 'success' : status);
  return {
    cause: isGeneral ? `status ${kindOf(old)} ${kindOf(now)}` : `${operation} ${answers}`,
    severity: severityOf(pair),
    message: `${answers} in “${title}”`,
    aspect: 'status',
  };
}
