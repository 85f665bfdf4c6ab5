import type { Step } from '../../contract/checks/step.js';
import {
  type Difference,
  fieldOf,
  fieldsIn,
  hasEdit,
  type Pair,
  type SchemaDifferences,
} from '../../results/changes/difference.js';
import type { Severity } from '../../results/format/result.js';
import { unique } from '../../util/lists.js';
import { noteFor } from './release-notes.js';

function severityOf({ old, new: now }: Pair): Severity {
  if (old.succeeded) return 'breaking';
  // The scenario states what is right for each side, so an answer that it expects was meant.
  const isMeant = now.expected?.includes(now.status) !== false;
  // A guard is gone, or the request has hit something that it does not name.
  const wasGuarded =
    now.expected === undefined && (old.status === 401 || old.status === 403) && !noteFor({ old, new: now });
  if (now.succeeded && old.status < 500 && (!isMeant || wasGuarded)) return 'breaking';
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
  return unique(all).filter((difference) => difference !== first && hasEdit(difference, 'gone'));
}

export function statusDifference(pair: Pair, schemas: SchemaDifferences): Difference {
  const { old, new: now } = pair;
  const place = { operation: now.operation };
  if (!old.route !== !now.route)
    return now.route
      ? { kind: 'operation-new', severity: 'info', place }
      : { kind: 'operation-gone', severity: 'breaking', place };
  const ofSchema = refusedFor(now, schemas) ?? refusedFor(old, schemas);
  if (ofSchema) return ofSchema;
  const values = { expected: old.status, received: now.status, exception: now.exception };
  const detail = now.status < 500 && !now.succeeded ? now.outcome?.cause : undefined;
  return {
    kind: 'status',
    aspect: 'status',
    severity: severityOf(pair),
    place,
    ...values,
    note: noteFor(pair),
    detail,
  };
}
