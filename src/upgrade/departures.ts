import { leftOut, missed } from '../results/gate/account.js';
import type { Departure } from '../server/installation.js';
import { grouped } from '../util/lists.js';
import type { Remarks } from './contents.js';

/** What a copy cannot tell. */
export function remarksOnCopy(departures: readonly Departure[]): Remarks {
  const byKind = grouped(departures, ({ kind }) => kind);
  const of = (kind: Departure['kind']): [amount: number, names: string] => {
    const names = byKind.get(kind)?.map(({ name }) => name) ?? [];
    return [names.length, names.join(', ')];
  };
  const said = (
    kind: Departure['kind'],
    toUnchecked: typeof missed,
    unit: string,
    reason: string,
    remedy?: string,
  ): ReturnType<typeof missed> => {
    const [amount, names] = of(kind);
    return toUnchecked(amount, `${reason}: ${names}`, { unit, remedy });
  };
  const [[drivers, driver], [unused, dumps]] = [of('other-driver'), of('unused-dump')];
  return {
    unchecked: [
      said('no-dump', missed, 'database', 'stood in empty, for want of a dump', 'Give --dump for each.'),
      said(
        'folder-outside',
        missed,
        'site',
        'ran without the folder that siteRootDir names',
        "Put that into the copy's repository folder under the site's name.",
      ),
      said('pinned', leftOut, 'setting', 'turned off and not compared, since the copy must stay out of your cluster'),
      said('not-copied', leftOut, 'file', 'not copied, being a dead link, a loop of links or no plain file'),
    ],
    notes: [
      ...(drivers > 0
        ? [
            `The installation's ${driver} was not found, so the harness's build of it ran. --lib DIR gives your Tomcat's libraries.`,
          ]
        : []),
      ...(unused > 0 ? [`No connection names the dumped ${dumps}.`] : []),
      'On a copy it is not tried whether the new release can change and delete the old resources, and the packages in its repositories are not read.',
    ],
  };
}
