import { changeFrom } from '../../results/changes/changes.js';
import { type ChangeGate, diffResultOf } from '../../results/changes/diff-result.js';
import type { Difference, FieldChange } from '../../results/changes/difference.js';
import type { Unchecked } from '../../results/format/common.js';
import { type DiffResult, type Fate, SEVERITIES } from '../../results/format/diff.js';
import type { JudgedChange, JudgedDiff } from '../../results/format/judged.js';
import type { Account, Subject } from '../../results/format/result.js';
import { Rules } from '../../results/gate/accept.js';
import { leftOut, summed } from '../../results/gate/account.js';
import { causeText } from '../../results/ids/change-ids.js';
import { defaultPropertiesOf, propertyAt } from '../../snapshots/defaults.js';
import { isMissed, type Snapshot } from '../../snapshots/snapshot.js';
import { grouped, without } from '../../util/lists.js';
import { count } from '../../util/text.js';
import { foldAlike } from './alike.js';
import { withoutDesign } from './by-design.js';
import { ByRelease } from './by-release.js';
import { fatesBetween, type ResourceFate } from './fates.js';

function differenceIn(outcome: ResourceFate, fields: readonly FieldChange[]): Difference {
  const { fate, path: resource, within, to } = outcome;
  const severity = fate === 'added' && fields.length === 0 ? 'info' : 'breaking';
  const about = { kind: fate, fate, severity, place: { resource } } as const;
  if (within === undefined) return { ...about, fields, received: to };
  return { ...about, within, fields, expected: fate === 'lost' ? outcome.fields.value : undefined };
}

function changesOf(outcomes: readonly ResourceFate[], byRelease: ByRelease | undefined, rules: Rules): JudgedChange[] {
  const changes: JudgedChange[] = [];
  const routines: (Difference & { readonly path: string })[] = [];
  const isRoutine = (routine: Difference | undefined, fate: Fate, path: string): boolean =>
    routine !== undefined &&
    routines.push({ ...routine, fate: routine.kind === 'defaults-dropped' ? 'lost' : fate, path }) > 0;
  for (const outcome of outcomes) {
    const { fate, path, changes: fields = [] } = outcome;
    const own =
      fate === 'added'
        ? fields
        : fields.filter((field) => !isRoutine(byRelease?.ofField(outcome, field), 'changed', path));
    if (own.length === 0 && (fate === 'changed' || isRoutine(byRelease?.ofResource(outcome), fate, path))) continue;
    changes.push(
      changeFrom([{ ...differenceIn(outcome, own), isObsolete: byRelease?.isReadNoMore(outcome) }], [path], rules),
    );
  }
  const folded = [...grouped(routines, causeText).values()].map((group) =>
    changeFrom(
      group,
      group.map(({ path }) => path),
      rules,
    ),
  );
  return [...foldAlike(changes, rules), ...folded];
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

export function dottedNote({ dotted = [] }: Snapshot): string {
  const held = dotted.length > 0 ? `Of these, only ${dotted.join(', ')} were read.` : '--dotted NAME reads one.';
  return `appNG lists no property with a dot in its name. ${held}`;
}

const HIDDEN_NAMED = 5;

/** By the known defects value-needs-default and lines-in-plain-property-lost, such a property may well have a value. */
export function hiddenValueNotes({ origin, resources }: Snapshot): string[] {
  const isBuiltIn = ({ whose, name }: ReturnType<typeof propertyAt>): boolean =>
    whose !== undefined && defaultPropertiesOf(origin.release, whose).has(name);
  const paths = [...resources].flatMap(([path, { clob, value }]) =>
    clob === true && value === undefined && !isBuiltIn(propertyAt(path)) ? [path] : [],
  );
  if (paths.length === 0) return [];
  const more = paths.length > HIDDEN_NAMED ? ` and ${paths.length - HIDDEN_NAMED} more` : '';
  return [
    `appNG shows no value for ${paths.slice(0, HIDDEN_NAMED).join(', ')}${more}. It hides that of some plain properties, so one may be there unread.`,
  ];
}

export const subjectOfSnapshot = (target: string, { origin }: Pick<Snapshot, 'origin'>): Subject => ({
  target,
  release: origin.release,
  origin,
  schema: 'none: data is compared, not validated',
});

/** What a rehearsed upgrade adds to the comparison of its snapshots. */
export interface Extras extends Pick<DiffResult, 'upgrade'>, Partial<Pick<Account, 'unchecked' | 'notes'>> {
  readonly changes?: readonly JudgedChange[];
  readonly requests?: number;
}

/** A snapshot cannot be taken again, so this does not fail the gate. */
function secretsNotCompared(paths: readonly string[], old: Snapshot, now: Snapshot): Unchecked {
  const subjects = paths.filter((path) => path.startsWith('/subject/'));
  const named = [...without(paths, subjects), ...(subjects.length > 0 ? [count(subjects.length, 'subject')] : [])];
  const cause = old.seals && now.seals ? 'the two shared secrets differ' : 'a snapshot has no seals';
  return leftOut(paths.length, `with a secret that was not compared, since ${cause}: ${named.join(', ')}`, {
    unit: 'resource',
  });
}

/** What was lost, changed, renamed or added from one snapshot to the other. */
export function diffSnapshots(
  [oldLabel, old]: readonly [string, Snapshot],
  [newLabel, now]: readonly [string, Snapshot],
  { rules = new Rules(), ...gate }: ChangeGate,
  { changes: more = [], unchecked = [], notes = [], requests = 0, upgrade }: Extras = {},
): JudgedDiff {
  const [before, after, ignored] = withoutDesign(old, now, rules);
  const { outcomes, compared, unknown, hidden } = fatesBetween(before, after);
  // A file that blinds the comparison to most resources is no accept file.
  const isBlind = ignored * 2 > Math.max(old.resources.size, now.resources.size);
  const all = new Set([...old.resources.keys(), ...now.resources.keys()]).size;
  const [from, to] = [old.origin.release, now.origin.release];
  const changes = [...more, ...changesOf(outcomes, from === to ? undefined : new ByRelease(from, to), rules)].sort(
    (left, right) => SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity),
  );
  const account: Account = {
    unit: 'resource',
    planned: Math.min(all, compared + unknown.length + hidden.length + ignored),
    checked: Math.min(compared, all - unknown.length - hidden.length - ignored),
    unchecked: summed([
      ...accountOfUnread([old, now]),
      leftOut(unknown.length, 'not compared, since one side was not read there', { unit: 'resource' }),
      secretsNotCompared(hidden, old, now),
      leftOut(ignored, 'ignored by the accept file', { unit: 'resource', required: isBlind }),
      ...unchecked,
    ]),
    notes: [...hiddenValueNotes(before), ...(upgrade ? [] : [dottedNote(now)]), ...notes],
  };
  const subjects = { old: subjectOfSnapshot(oldLabel, old), new: subjectOfSnapshot(newLabel, now) };
  const sent = requests + (old.live?.requests ?? 0) + (now.live?.requests ?? 0);
  return diffResultOf({ ...subjects, requests: sent, account, changes, upgrade }, { ...gate, rules });
}
