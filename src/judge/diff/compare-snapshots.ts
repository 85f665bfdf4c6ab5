import { count, shorten, show } from '../../base/text.js';
import { hasPlaceholder } from '../../connect/mask/placeholders.js';
import type { Snapshot } from '../../drive/snapshot/snapshot.js';
import { isMissed } from '../../drive/snapshot/walk.js';
import type { Account, Subject } from '../result/common.js';
import { type Change, type DiffResult, type Fate, SEVERITIES } from '../result/diff.js';
import { summed } from '../verify/account.js';
import { Rules } from './accept.js';
import { ByRelease, type Routine } from './by-release.js';
import { idOf } from './changes.js';
import { type DiffOptions, diffResultOf } from './compare-sides.js';
import { type FieldChange, fatesBetween, type ResourceFate } from './fates.js';

const VALUE_CHARACTERS = 100;

export type Remark = Pick<Change, 'severity' | 'message' | 'remedy' | 'defect'> & { readonly fate: Fate };

/** `paths` are those of the resources. `identity` tells the change from the next one to the same. */
export function changeOfData(
  remark: Remark,
  paths: readonly string[],
  identity: readonly string[],
  rules: Rules,
): Change {
  const id = idOf(`${remark.fate} ${identity[0]}`, identity.slice(1));
  return {
    id,
    ...remark,
    operation: paths[0] ?? '',
    operations: [...new Set(paths)],
    accepted: rules.reasonFor(id),
    occurrences: [],
  };
}

function inWords({ field, old, new: now }: FieldChange): string {
  if (field === 'clob') return now ? 'it is a clob now' : 'it is no clob any more';
  if (Array.isArray(old) || Array.isArray(now)) {
    const [before = [], after = []] = [old, now] as (string[] | undefined)[];
    const only = (verb: string, own: string[], other: string[]): string[] => {
      const lone = own.filter((each) => !other.includes(each));
      return lone.length > 0 ? [`${verb} ${lone.join(', ')}`] : [];
    };
    return `${field} ${[...only('lost', before, after), ...only('gained', after, before)].join(' and ')}`;
  }
  if ([old, now].every((value) => typeof value === 'string' && hasPlaceholder(value)))
    return `${field} holds another secret`;
  const [before, after] = [old, now].map((value) => shorten(show(value), VALUE_CHARACTERS));
  return now === undefined ? `${field} is gone, and was ${before}` : `${field} is ${after}, and was ${before}`;
}

function remarkOn(outcome: ResourceFate, changes: readonly FieldChange[]): Remark {
  const { fate } = outcome;
  const details = changes.map(inWords).join('; ');
  if (fate === 'changed') return { fate, severity: 'breaking', message: `changed: ${details}` };
  if (fate === 'renamed')
    return { fate, severity: 'breaking', message: `renamed to ${outcome.to}${details && `, and ${details}`}` };
  const within = outcome.within > 0 ? `, with ${count(outcome.within, 'resource')} in it` : '';
  const value =
    fate === 'lost' && outcome.fields.value !== undefined
      ? `; its value was ${shorten(show(outcome.fields.value), VALUE_CHARACTERS)}`
      : '';
  return { fate, severity: fate === 'lost' ? 'breaking' : 'info', message: fate + within + value };
}

function changesOf(outcomes: readonly ResourceFate[], byRelease: ByRelease | undefined, rules: Rules): Change[] {
  const changes: Change[] = [];
  const routines = new Map<string, (Routine & Pick<ResourceFate, 'fate' | 'path'>)[]>();
  const isRoutine = (routine: Routine | undefined, fate: ResourceFate['fate'], path: string): boolean => {
    if (routine) routines.set(routine.message, [...(routines.get(routine.message) ?? []), { ...routine, fate, path }]);
    return routine !== undefined;
  };
  for (const outcome of outcomes) {
    const { fate, path } = outcome;
    const own =
      'changes' in outcome
        ? outcome.changes.filter((change) => !isRoutine(byRelease?.ofField(outcome, change), 'changed', path))
        : [];
    if (own.length === 0 && (fate === 'changed' || isRoutine(byRelease?.ofResource(outcome), fate, path))) continue;
    const remark = remarkOn(outcome, own);
    changes.push(changeOfData(remark, [path], [path, remark.message.replace(/-\d+\}\}/g, '}}')], rules));
  }
  for (const [message, all] of routines) {
    const items = [...new Set(all.map(({ item }) => item))].sort();
    const { severity, remedy, fate } = all[0] as (typeof all)[number];
    const remark = { severity, remedy, fate, message: `${message}: ${items.join(', ')}` };
    changes.push(
      changeOfData(
        remark,
        all.map(({ path }) => path),
        [message, ...(severity === 'info' ? [] : items)],
        rules,
      ),
    );
  }
  return changes;
}

export function accountOfUnread(snapshots: readonly Snapshot[]): Account['unchecked'] {
  const places = new Map(snapshots.flatMap(({ unread }) => unread).map((place) => [place.path, place]));
  return [...places.values()].map((place) => ({
    amount: 1,
    unit: 'place',
    reason: `not read, ${place.path}: ${place.defect ? `the known defect ${place.defect}` : place.reason}`,
    remedy: place.isSkipped ? 'Allow that with --remote-repositories.' : undefined,
    required: isMissed(place),
  }));
}

export const subjectOfSnapshot = (target: string, { origin }: Pick<Snapshot, 'origin'>): Subject => ({
  target,
  release: origin.release,
  origin,
  schema: 'none: data is compared, not validated',
});

/** What a rehearsed upgrade adds to the comparison of its snapshots. */
export interface Extras extends Pick<DiffResult, 'upgrade'>, Partial<Pick<Account, 'unchecked' | 'notes'>> {
  readonly changes?: readonly Change[];
  readonly requests?: number;
}

/** What was lost, changed, renamed or added from one snapshot to the other. */
export function diffSnapshots(
  [oldLabel, old]: readonly [string, Snapshot],
  [newLabel, now]: readonly [string, Snapshot],
  { rules = new Rules(), ...gate }: DiffOptions,
  { changes: more = [], unchecked = [], notes = [], requests = 0, upgrade }: Extras = {},
): DiffResult {
  const { outcomes, compared, unknown } = fatesBetween(old, now);
  const [from, to] = [old.origin.release, now.origin.release];
  const changes = [...more, ...changesOf(outcomes, from === to ? undefined : new ByRelease(from, to), rules)].sort(
    (left, right) => SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity),
  );
  const secrets =
    old.live && now.live
      ? 0
      : [...old.resources.values()].filter((fields) => hasPlaceholder(JSON.stringify(fields))).length;
  const account: Account = {
    unit: 'resource',
    planned: compared + unknown.length,
    checked: compared,
    unchecked: summed([
      ...accountOfUnread([old, now]),
      { amount: unknown.length, reason: 'lie in those places', required: false },
      ...unchecked,
    ]),
    notes: [
      ...(secrets > 0
        ? [`A snapshot holds no secrets, so in ${count(secrets, 'resource')} only their presence was compared.`]
        : []),
      ...notes,
    ],
  };
  return diffResultOf(
    {
      old: subjectOfSnapshot(oldLabel, old),
      new: subjectOfSnapshot(newLabel, now),
      requests: requests + (old.live?.requests ?? 0) + (now.live?.requests ?? 0),
      account,
      compared,
      changes,
      notComparable: [],
      upgrade,
    },
    { ...gate, rules },
  );
}
