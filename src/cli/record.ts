import { join } from 'node:path';
import type { Contract } from '../contract/contract.js';
import { SecretNames } from '../mask/secret-names.js';
import { type Expectation, hashOfFixtures } from '../recordings/expectations.js';
import { checkSameServer, saveTake } from '../recordings/save.js';
import { formatCassette } from '../recordings/writer.js';
import type { Verdict } from '../results/gate/gate.js';
import { expectationOf } from '../runs/as-recorded.js';
import { FIXTURES } from '../scenarios/drafts.js';
import { loadScenarios } from '../scenarios/load.js';
import type { Scenario } from '../scenarios/scenario.js';
import { PROBES } from '../scenarios/scenario.js';
import { checkWritable, withClaim } from '../store/claim.js';
import { checkFolder } from '../store/folder.js';
import { takeFolder } from '../store/holding.js';
import { parseTarget } from '../targets/spec.js';
import { type Target, takeOn } from '../targets/target.js';
import { UsageError } from '../util/errors.js';
import { count, sha256 } from '../util/text.js';
import type { Hooks } from '../verify/run-verify.js';
import { type VerifyFlags, verifyAndPublish } from './verify.js';

/** A scenario is retired when its suite no longer has it for this release. A suite that is not at hand may just not have been given. */
function retiredAmong(scenarios: readonly Scenario[], contract: Contract): (id: string) => boolean {
  const suites = new Set([PROBES, ...scenarios.map(({ suite }) => suite)]);
  const current = new Set(scenarios.filter(({ releases }) => contract.is(releases)).map(({ id }) => id));
  return (id) => suites.has(id.replace(/\/.*/, '')) && !current.has(id);
}

export async function recordCommand(label: string, flags: VerifyFlags & { readonly out?: string }): Promise<Verdict> {
  const spec = parseTarget(label);
  if (spec.kind === 'recording')
    throw new UsageError(`${label} is a recording already.`, `Record a server, such as jvm:1.22.1.`);
  if (flags.out !== undefined) checkFolder(flags.out, { sort: 'scenarios' });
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
  let isRetired = (_: string): boolean => false;
  const hooks: Hooks = {
    async before(target, scenarios) {
      const { release, database } = target.origin;
      const take = takeFolder(folderOf(target), database);
      const planned = scenarios.filter((each) => target.standard.contract.is(each.releases) && !target.omit(each));
      const ids = new Set(planned.map(({ id }) => id));
      if (!partial) isRetired = retiredAmong([...scenarios, ...(await loadScenarios())], target.standard.contract);
      const lacks = (id: string): boolean => !partial && !ids.has(id) && !isRetired(id);
      checkFolder(folderOf(target), { sort: 'scenarios', release, take, lacks });
      checkWritable(take, '--out');
      if (partial) checkSameServer(take, target.origin, ids);
    },
    onRun(scenario, run) {
      cassettes.set(scenario.id, formatCassette(scenario.title, run.steps));
      expectations.push(expectationOf(scenario, run));
    },
    after(target, wasSound) {
      if (!wasSound) return progress.note('Nothing was saved, because not every scenario ran to its end.');
      const made = { fixtures: { [hashOfFixtures(FIXTURES)]: FIXTURES }, cassettes: expectations };
      const take = { ...takeOn(target), cassettes, expectations: made, partial, isRetired };
      const { folder } = saveTake(folderOf(target), { ...take, sort: 'scenarios' });
      progress.note(`Saved ${count(cassettes.size, 'cassette')} in ${folder}`);
      for (const line of secretNames.summary) progress.note(line);
    },
  };
  return withClaim(flags.out ?? 'cassettes', part, () => verifyAndPublish(spec, { ...flags, secretNames }, hooks));
}
