import { TREE } from '../contract/resources.js';
import { accountOfUnread, dottedNote, hiddenValueNotes } from '../diff/snapshots/compare-snapshots.js';
import { SecretNames } from '../mask/secret-names.js';
import type { REMOTE, SERVER, Settings, UNCHECKED } from '../options/table.js';
import { uncheckedLines } from '../reports/wording.js';
import type { Verdict } from '../results/gate/gate.js';
import { verdictOf } from '../results/gate/gate.js';
import { snapshotOf } from '../snapshots/read-server.js';
import { isMissed, placeOfPath, type Resources, readSnapshot, saveSnapshot } from '../snapshots/snapshot.js';
import { withClaim } from '../store/claim.js';
import { checkFolder } from '../store/folder.js';
import { holdsSnapshot } from '../store/holding.js';
import { parseTarget } from '../targets/spec.js';
import { UsageError } from '../util/errors.js';
import { grouped, unique } from '../util/lists.js';
import { count, printable } from '../util/text.js';
import { interruptibly } from './interrupt.js';
import { print } from './output.js';

type SnapshotFlags = Settings<typeof SERVER & typeof REMOTE & typeof UNCHECKED> & { readonly out: string };

function tallyOf(resources: Resources): string {
  const byKind = grouped(resources.keys(), (path) => TREE[placeOfPath(path).template]);
  const plural = (kind: string): string => kind.replace(/y$/, 'ie').replace(/s?$/, 's');
  return unique(Object.values(TREE))
    .map((kind) => `${plural(kind)}: ${byKind.get(kind)?.length ?? 0}`)
    .join(', ');
}

export async function snapshotCommand(label: string, flags: SnapshotFlags): Promise<Verdict> {
  const [spec, { progress }, secretNames] = [parseTarget(label), flags, new SecretNames(flags)];
  if (spec.kind === 'recording') throw new UsageError(`${label} is no server.`, 'Give its URL.');
  const checkOut = (release?: string): void => void checkFolder(flags.out, { sort: 'snapshot', release });
  checkOut();
  // The properties that the earlier snapshot was told to read must not drop out of it.
  const dotted = unique([
    ...((holdsSnapshot(flags.out) && readSnapshot(flags.out).dotted) || []),
    ...(flags.dotted ?? []),
  ]);
  return withClaim(flags.out, 'snapshot', () =>
    interruptibly(undefined, progress, async (signal) => {
      const snapshot = await snapshotOf(spec, { ...flags, dotted, secretNames, signal, onRelease: checkOut });
      for (const line of secretNames.summary) progress.note(line);
      const account = {
        unit: 'resource',
        planned: 0,
        checked: 0,
        unchecked: accountOfUnread([snapshot]),
        notes: [...hiddenValueNotes(snapshot), dottedNote(snapshot)],
      };
      const unread = uncheckedLines({ account, allowUnchecked: flags.allowUnchecked });
      const keepsOld = snapshot.unread.some(isMissed) && holdsSnapshot(flags.out);
      const verdict = verdictOf({
        account,
        allowUnchecked: flags.allowUnchecked,
        failures: [[Number(keepsOld), 'unsaved snapshot']],
      });
      if (!keepsOld) saveSnapshot(flags.out, snapshot);
      const failure = keepsOld ? `Not all could be read, so the snapshot in ${flags.out} stays` : undefined;
      const saved = `${count(snapshot.resources.size, 'resource')} of appNG ${snapshot.origin.release} in ${flags.out}`;
      const lines = [
        `Read       ${tallyOf(snapshot.resources)}`,
        ...unread.map(({ text, fails }) => `${fails ? '✗' : ' '} ${text}`),
        '',
        verdict.passed ? `✓ Saved ${saved}` : `✗ ${failure ?? `Saved ${saved}, but not all could be read`}`,
      ];
      print(printable(`${lines.join('\n')}\n`));
      return verdict;
    }),
  );
}
