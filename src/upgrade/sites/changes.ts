import type { Difference } from '../../results/changes/difference.js';
import { leftOut, missed } from '../../results/gate/account.js';
import { tallyOfChecks } from '../../runs/sites-run.js';
import { placeOfPath } from '../../snapshots/snapshot.js';
import type { RunCheck } from '../../targets/sites/run-check.js';
import { grouped, unique } from '../../util/lists.js';
import type { Remarks } from '../contents.js';
import { REFUSED_MARK } from '../guard/guard.js';

const KINDS = { site: 'site-down', application: 'not-loaded', 'sign-in': 'no-sign-in' } as const;

/** Differences with one cause, and the paths at which they show. */
export type Shown = readonly [differences: readonly [Difference, ...Difference[]], paths: readonly string[]];

const keyOf = ({ check, resource }: RunCheck): string => `${check} ${resource}`;

/** An application that fails on many sites is one trouble, and so are sites that fail for one cause. */
function troublesOf(checks: readonly RunCheck[], toDifference: (trouble: Difference) => Difference): Shown[] {
  const nameOf = ({ resource }: RunCheck): string | undefined => {
    const { app, site } = placeOfPath(resource).names;
    return app ?? site;
  };
  const ofSites = checks.flatMap(({ check, cause }) => (check === 'site' ? (cause ?? []) : []));
  const own = checks.filter(({ check, cause = '' }) => check !== 'sign-in' || !ofSites.includes(cause));
  const sortOf = (each: RunCheck): string => `${each.check} ${(each.check === 'site' && each.cause) || nameOf(each)}`;
  return [...grouped(own, sortOf).values()].map((group) => {
    const [first] = group;
    const trouble = {
      kind: KINDS[first.check],
      fate: 'unusable',
      severity: 'breaking',
      place: { entry: unique(group.map(nameOf)).join(', ') },
      status: first.status,
      detail: first.cause,
    } as const;
    return [[toDifference(trouble)], group.map(({ resource }) => resource)];
  });
}

/** What worked before and does not now. A start page that was found and is now missing counts. */
export function brokenSince(before: readonly RunCheck[], now: readonly RunCheck[]): Shown[] {
  const earlier = new Map(before.map((each) => [keyOf(each), each]));
  const broken = now.filter((each) => {
    const old = earlier.get(keyOf(each));
    const isPageLost = each.check === 'site' && (old?.status ?? 400) < 400 && (each.status ?? 0) >= 400;
    return old?.works && (!each.works || isPageLost);
  });
  return troublesOf(broken, (trouble) => trouble);
}

/** What failed on the old release, and has not come right on the new one. It may run in production, and was not rehearsed. */
export function brokenBefore(
  before: readonly RunCheck[],
  now: readonly RunCheck[],
): { shown: Shown[] } & Pick<Remarks, 'unchecked'> {
  const fixed = new Set(now.filter(({ works }) => works).map(keyOf));
  const broken = before.filter((each) => !each.works && !fixed.has(keyOf(each)));
  const shown = troublesOf(broken, (of) => ({
    kind: 'broken-before',
    fate: 'unusable',
    severity: 'breaking',
    place: { subject: of.kind, ...of.place },
    of,
  }));
  const unchecked = broken.map(({ check, cause }) =>
    cause?.includes(REFUSED_MARK)
      ? missed(1, 'not rehearsed, for want of something that the copy may not reach', { unit: check })
      : leftOut(1, 'did not work before the upgrade either', { unit: check }),
  );
  const unvisited = now.filter(({ isUnvisited }) => isUnvisited).length;
  const ofAddress = missed(
    unvisited,
    "started and not visited, since vHostMode IP_BASED needs the real machine's address",
    { unit: 'site' },
  );
  return { shown, unchecked: [...unchecked, ...(unvisited > 0 ? [ofAddress] : [])] };
}

export const tallyOfRunning = (release: string, checks: readonly RunCheck[]): string =>
  `appNG ${release} came up. ${tallyOfChecks(checks, 'which needs a running site with appng-authentication')}`;
