import { causeOf } from '../../contract/checks/status.js';
import type { Step } from '../../contract/checks/step.js';
import type { Severity } from '../result/diff.js';
import { type Difference, fieldOf, fieldsIn, type Pair, type SchemaDifferences } from './difference.js';
import { noteFor } from './release-notes.js';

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

/** A validator stops at the first field that is gone, and the request may hold more. */
export function furtherRefusals({ new: now }: Pair, schemas: SchemaDifferences): Difference[] {
  const first = refusedFor(now, schemas);
  const all = first ? fieldsIn(now.sent.reading?.root).flatMap((field) => schemas.get(field) ?? []) : [];
  return [...new Set(all)].filter(({ cause, message }) => cause !== first?.cause && message.endsWith('is gone'));
}

const lowered = (text: string): string => text.replace(/^./, (letter) => letter.toLowerCase());

/** For a change that no release note explains. It says what the request was for, and what comes of it now. */
function wordsFor({ old, new: now }: Pair, answers: string): Pick<Difference, 'message' | 'remedy'> {
  const wish =
    now.route && !now.route.wrongMethod ? `a request to ${lowered(now.route.operation.summary)}` : 'this request';
  const why = now.outcome && now.status < 500 && !now.succeeded ? `, which means that ${now.outcome.cause}` : '';
  if (old.succeeded && !now.succeeded)
    return {
      message: `${wish} can now fail: it ${answers}${why}`,
      remedy: 'See the request in report.html, and try your own with diff ./traffic.',
    };
  if (!old.succeeded && now.succeeded) return { message: `${wish} that was refused now succeeds: it ${answers}` };
  return { message: `${wish} ${answers}${why}`, remedy: `Let clients take ${now.status} as they took ${old.status}.` };
}

export function statusDifference(pair: Pair, schemas: SchemaDifferences): Difference {
  const { old, new: now } = pair;
  const { operation } = now;
  if (!old.route !== !now.route) {
    const [severity, what] = now.route ? (['info', 'new'] as const) : (['breaking', 'gone'] as const);
    const remedy =
      old.route &&
      `This release cannot ${lowered(old.route.operation.summary)}; that needs appNG ${old.route.operation.releases}.`;
    return { cause: `${operation} ${what}`, severity, message: `the operation is ${what}`, remedy, aspect: 'form' };
  }
  const ofSchema = refusedFor(now, schemas) ?? refusedFor(old, schemas);
  if (ofSchema) return ofSchema;

  const exception = now.status >= 500 ? causeOf(now) : undefined;
  const answers = `answers ${now.status} instead of ${old.status}${exception ? ` (${exception})` : ''}`;
  const isGeneral = [old, now].some(({ status }) => OF_THE_FRAMEWORK.includes(status));
  const kindOf = ({ status, succeeded }: Step): number | string => (succeeded ? 'success' : status);
  const note = noteFor(pair);
  return {
    cause: note?.cause ?? (isGeneral ? `status ${kindOf(old)} ${kindOf(now)}` : `${operation} ${answers}`),
    severity: severityOf(pair),
    ...(note ? { message: note.message, remedy: note.remedy } : wordsFor(pair, answers)),
    aspect: 'status',
  };
}
