import { isDeepStrictEqual } from 'node:util';
import { coverageOf } from '../../results/coverage.js';
import { defectOf } from '../../results/format/common.js';
import type { Finding, VerifyResult } from '../../results/format/result.js';
import { accountOfScenarios, besides, demandChecked, misfitNotes } from '../../results/gate/account.js';
import { verdictOf } from '../../results/gate/gate.js';
import { fixedAmong } from '../../runs/soundness.js';
import { BrokenOff, UsageError } from '../../util/errors.js';
import { unique, without } from '../../util/lists.js';
import type { Wording } from './merge-base.js';
import { mergedBase } from './merge-base.js';

export interface ShardFile {
  readonly file: string;
  readonly result: VerifyResult;
}

function runOf({ origin, strict, failOnKnown, allowUnchecked, minCoverage, shard, base }: VerifyResult): unknown {
  const ofBase = [base?.diff.old.origin, base?.diff.failOn, shard?.comparison?.failOn, shard?.comparison?.accept];
  return [origin, strict, failOnKnown, allowUnchecked, minCoverage, shard?.total, shard?.plan, ...ofBase];
}

function checkWhole(files: readonly ShardFile[], first: ShardFile): void {
  for (const { file, result } of files) {
    if (!result.shard)
      throw new UsageError(`${file} is not the report of a shard.`, 'Give it alone, or run verify with --shard.');
    if (!isDeepStrictEqual(runOf(result), runOf(first.result))) {
      throw new UsageError(
        `${file} and ${first.file} are not shards of one run.`,
        'Give every shard the same target, scenarios, options and number of shards.',
      );
    }
  }
  const total = first.result.shard?.total ?? 0;
  for (let index = 1; index <= total; index++) {
    const [given, again] = files.filter(({ result }) => result.shard?.index === index);
    if (!given) throw new BrokenOff(`Shard ${index}/${total} is missing.`, 'Give the report.json of every shard.');
    if (again)
      throw new UsageError(
        `Shard ${index}/${total} is given twice: ${given.file} and ${again.file}.`,
        'Give each once.',
      );
  }
}

const uniqueById = <T extends { readonly id: string }>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [item.id, item])).values(),
];

/** The result that one run of all the shards' scenarios would have had. */
export function mergeShards(
  given: readonly ShardFile[],
  minCoverage: number | undefined,
  words: Wording,
): VerifyResult {
  const files = given.toSorted((left, right) => (left.result.shard?.index ?? 0) - (right.result.shard?.index ?? 0));
  const [first] = files as [ShardFile];
  checkWhole(files, first);
  const shards = files.map(({ result }) => result);
  // Scenarios were dealt in turn, which gives their order back.
  const scenarios = shards
    .flatMap(({ scenarios, shard }) =>
      scenarios.map((scenario, turn) => ({ scenario, place: turn * shards.length + (shard?.index ?? 0) })),
    )
    .sort((left, right) => left.place - right.place)
    .map(({ scenario }) => scenario);
  if (first.result.unchanged === undefined) demandChecked(scenarios, first.result.target, false);
  const places = new Map(scenarios.map(({ id }, place) => [id, place]));
  const inOrder = <T>(items: readonly T[], scenarioOf: (item: T) => string | undefined): T[] =>
    items.toSorted(
      (left, right) => (places.get(scenarioOf(left) ?? '') ?? 0) - (places.get(scenarioOf(right) ?? '') ?? 0),
    );

  const byId = new Map<string, Finding>();
  for (const finding of inOrder(
    shards.flatMap(({ findings }) => findings),
    ({ occurrences }) => occurrences[0]?.scenario,
  )) {
    const earlier = byId.get(finding.id);
    const occurrences = inOrder([...(earlier?.occurrences ?? []), ...finding.occurrences], ({ scenario }) => scenario);
    // A shard that was run without the baseline must not be outvoted.
    byId.set(finding.id, { ...(earlier && (!earlier.known || finding.known) ? earlier : finding), occurrences });
  }
  const coverage = coverageOf(
    first.result.coverage.byOperation.map(({ operation, hit, missed, setAside }, row) => ({
      operation,
      setAside,
      statuses: [...hit, ...missed].sort((left, right) => left - right),
      samples: inOrder(
        shards.flatMap((result) => result.coverage.byOperation[row]?.samples ?? []),
        ({ scenario }) => scenario,
      ),
    })),
  );
  const unseen = (first.result.shard?.unseen ?? []).filter(({ id }) =>
    shards.every(({ shard }) => shard?.unseen.some((other) => other.id === id)),
  );
  const completed = shards.flatMap(({ shard }) => shard?.completed ?? []);
  const merged = {
    ...first.result,
    shard: undefined,
    base: mergedBase(shards, words),
    // Lines cannot be added up from counts.
    serverCoverage: undefined,
    minCoverage: minCoverage ?? first.result.minCoverage,
    requests: shards.reduce((sum, { requests }) => sum + requests, 0),
    scenarios,
    findings: [...byId.values()],
    defects: uniqueById(shards.flatMap(({ defects }) => defects)),
    fixed: first.result.base
      ? uniqueById(shards.flatMap(({ fixed }) => fixed)).filter(
          ({ id }) => ![...byId.values()].some((each) => each.id === id || defectOf(each) === id),
        )
      : fixedAmong(unseen, completed),
    coverage,
    news: shards.find(({ news }) => news?.unknownLinks.length)?.news ?? first.result.news,
    running: shards.find(({ running }) => running)?.running,
    leftovers: shards.flatMap(({ leftovers }) => leftovers),
  };
  // The account counts the misfits of all shards anew.
  const notes = shards.flatMap(({ account, scenarios: own }) => without(account?.notes ?? [], misfitNotes(own)));
  const accounted = {
    ...merged,
    account: accountOfScenarios(merged, { notes: unique(notes), unchecked: besides(first.result.account) }),
  };
  return { ...accounted, ...verdictOf(accounted) };
}
