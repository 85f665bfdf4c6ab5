import { join } from 'node:path';
import { UsageError } from '../base/errors.js';
import { checkWritable, withClaim } from '../base/files/claim.js';
import { count, sha256 } from '../base/text.js';
import { ownSchemaOf } from '../base/xml/catalog.js';
import { formatCassette } from '../connect/cassette/cassette.js';
import { type Expectation, hashOfFixtures } from '../connect/cassette/expectations.js';
import { takeFolder } from '../connect/cassette/recording.js';
import { checkDestination, checkSameServer, saveTake } from '../connect/cassette/save.js';
import { SecretNames } from '../connect/mask/secret-names.js';
import { FIXTURES } from '../drive/scenario/drafts.js';
import { parseTarget } from '../drive/targets/spec.js';
import type { Target } from '../drive/targets/target.js';
import { expectationOf } from '../judge/verify/as-recorded.js';
import { isSound } from '../judge/verify/gate.js';
import type { VerifyFlags } from './flags.js';
import { runSuites } from './run-suites.js';
import { terminalProgress } from './terminal-progress.js';

export async function recordCommand(label: string, flags: VerifyFlags & { readonly out?: string }): Promise<number> {
  const spec = parseTarget(label);
  if (spec.kind === 'recording')
    throw new UsageError(`${label} is a recording already.`, `Record a server, such as jvm:1.22.1.`);
  if (flags.out !== undefined) checkDestination(flags.out);
  const folderOf = ({ origin }: Target): string => flags.out ?? join('cassettes', origin.release);
  const partial = flags.grep !== undefined || flags.shard !== undefined || flags.since !== undefined;
  const progress = terminalProgress();
  const cassettes = new Map<string, string>();
  const expectations: Expectation[] = [];
  const secretNames = new SecretNames(flags);
  // Runs that replace other cassettes may go side by side.
  const part = sha256(JSON.stringify([flags.out ? '' : label, flags.database, flags.grep, flags.shard])).slice(0, 8);
  return withClaim(flags.out ?? 'cassettes', part, () =>
    runSuites(
      spec,
      { ...flags, secretNames },
      {
        before(target, scenarios) {
          const { origin } = target;
          checkDestination(folderOf(target));
          checkWritable(takeFolder(folderOf(target), origin.database), '--out');
          if (partial)
            checkSameServer(
              takeFolder(folderOf(target), origin.database),
              origin,
              new Set(scenarios.map(({ id }) => id)),
            );
        },
        onRun(scenario, run) {
          cassettes.set(scenario.id, formatCassette(scenario.title, run.steps));
          expectations.push(expectationOf(scenario, run));
        },
        after(target, result) {
          if (!isSound(result, flags.bail)) {
            progress.note('Nothing was saved, because not every scenario ran to its end.');
            return;
          }
          const { origin, standard } = target;
          const ownSchema = ownSchemaOf(standard.schema, origin.release);
          const folder = saveTake(folderOf(target), {
            origin,
            ownSchema,
            cassettes,
            expectations: { fixtures: { [hashOfFixtures(FIXTURES)]: FIXTURES }, cassettes: expectations },
            partial,
          });
          progress.note(`Saved ${count(cassettes.size, 'cassette')} in ${folder}`);
          for (const line of secretNames.summary) progress.note(line);
        },
      },
    ),
  );
}
