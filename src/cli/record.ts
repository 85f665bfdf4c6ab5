import { join } from 'node:path';
import { UsageError } from '../base/errors.js';
import { checkWritable, withClaim } from '../base/files/claim.js';
import { count, sha256 } from '../base/text.js';
import { type Expectation, hashOfFixtures } from '../connect/cassette/expectations.js';
import { takeFolder } from '../connect/cassette/recording.js';
import { checkDestination, checkSameServer, saveTake } from '../connect/cassette/save.js';
import { formatCassette } from '../connect/cassette/writer.js';
import { SecretNames } from '../connect/mask/secret-names.js';
import { FIXTURES } from '../drive/scenario/drafts.js';
import { parseTarget } from '../drive/targets/spec.js';
import { type Target, takeOn } from '../drive/targets/target.js';
import { expectationOf } from '../judge/verify/as-recorded.js';
import type { Hooks } from '../library/runs/run-verify.js';
import { type VerifyFlags, verifyAndPublish } from './verify.js';

export async function recordCommand(label: string, flags: VerifyFlags & { readonly out?: string }): Promise<number> {
  const spec = parseTarget(label);
  if (spec.kind === 'recording')
    throw new UsageError(`${label} is a recording already.`, `Record a server, such as jvm:1.22.1.`);
  if (flags.out !== undefined) checkDestination(flags.out);
  const folderOf = ({ origin }: Target): string => flags.out ?? join('cassettes', origin.release);
  const partial = [flags.grep, flags.exclude, flags.shard, flags.since, flags.onlyChanged].some(
    (flag) => flag !== undefined,
  );
  const { progress } = flags;
  const cassettes = new Map<string, string>();
  const expectations: Expectation[] = [];
  const secretNames = new SecretNames(flags);
  // Runs that replace other cassettes may go side by side.
  const part = sha256(
    JSON.stringify([flags.out ? '' : label, flags.database, flags.grep, flags.exclude, flags.shard]),
  ).slice(0, 8);
  const hooks: Hooks = {
    before(target, scenarios) {
      const folder = takeFolder(folderOf(target), target.origin.database);
      checkDestination(folderOf(target));
      checkWritable(folder, '--out');
      if (partial) checkSameServer(folder, target.origin, new Set(scenarios.map(({ id }) => id)));
    },
    onRun(scenario, run) {
      cassettes.set(scenario.id, formatCassette(scenario.title, run.steps));
      expectations.push(expectationOf(scenario, run));
    },
    after(target, wasSound) {
      if (!wasSound) return progress.note('Nothing was saved, because not every scenario ran to its end.');
      const made = { fixtures: { [hashOfFixtures(FIXTURES)]: FIXTURES }, cassettes: expectations };
      const folder = saveTake(folderOf(target), { ...takeOn(target), cassettes, expectations: made, partial });
      progress.note(`Saved ${count(cassettes.size, 'cassette')} in ${folder}`);
      for (const line of secretNames.summary) progress.note(line);
    },
  };
  return withClaim(flags.out ?? 'cassettes', part, () => verifyAndPublish(spec, { ...flags, secretNames }, hooks));
}
