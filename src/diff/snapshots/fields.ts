import { isDeepStrictEqual } from 'node:util';
import type { Fields } from '../../contract/checks/step.js';
import { hasPlaceholder, NUMBERED_PLACEHOLDERS, SECRET } from '../../mask/placeholders.js';
import { bindingsOf } from '../../mask/template.js';
import type { FieldChange } from '../../results/changes/difference.js';
import type { Snapshot } from '../../snapshots/snapshot.js';
import { sha256 } from '../../util/text.js';

export interface FieldComparison {
  readonly changes: FieldChange[];
  /** One of its fields holds a secret that could not be compared. */
  readonly hidesSecret: boolean;
}

const sealed = (text: string, { seals }: Snapshot): string =>
  text.replace(NUMBERED_PLACEHOLDERS, (each) => `{{${seals?.values[each]}}}`).replaceAll(SECRET, `{{${seals?.key}}}`);

/** Nothing where that cannot be told. Placeholders are numbered in turn, so they say nothing themselves. */
function isSameText(before: string, after: string, old: Snapshot, now: Snapshot): boolean | undefined {
  if (!hasPlaceholder(before) && !hasPlaceholder(after)) return before === after;
  const keys = old.seals && now.seals && [old.seals.key, now.seals.key];
  if (keys && before === SECRET && after === SECRET) return keys[0] === keys[1];
  if (old.live && now.live) return old.live.reveal(before) === now.live.reveal(after);
  if (keys && keys[0] === keys[1]) return sealed(before, old) === sealed(after, now);
  const [left = '', right = ''] = [before, after].map((text) =>
    text.replace(NUMBERED_PLACEHOLDERS, '{{credential-0}}').replaceAll(SECRET, '{{credential-0}}'),
  );
  // Other rules may have masked on one side what the other shows.
  return left === right || bindingsOf(left, right) || bindingsOf(right, left) ? undefined : false;
}

export function compareFields(before: Fields, after: Fields, old: Snapshot, now: Snapshot): FieldComparison {
  const filled = (value: unknown): unknown => (Array.isArray(value) && value.length === 0 ? undefined : value);
  const isSame = (left: unknown, right: unknown): boolean | undefined =>
    typeof left === 'string' && typeof right === 'string'
      ? isSameText(left, right, old, now)
      : isDeepStrictEqual(filled(left), filled(right));
  const fields = Object.keys({ ...before, ...after }).map((field) => ({
    field,
    same: isSame(before[field], after[field]),
  }));
  const sealOf = (value: unknown): string | undefined =>
    now.seals && typeof value === 'string' && hasPlaceholder(value) ? sha256(sealed(value, now)) : undefined;
  return {
    changes: fields
      .filter(({ same }) => same === false)
      .map(({ field }) => ({ field, old: before[field], new: after[field], seal: sealOf(after[field]) })),
    hidesSecret: fields.some(({ same }) => same === undefined),
  };
}
