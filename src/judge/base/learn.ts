import { join } from 'node:path';
import { readTextFile } from '../../base/files/read.js';
import { PACKAGE_VERSION } from '../../base/package-info.js';
import { count, sha256 } from '../../base/text.js';
import { hitsIn, probeReader } from '../../connect/build/executed.js';
import { type Expectation, hashOfFixtures } from '../../connect/cassette/expectations.js';
import { saveTake } from '../../connect/cassette/save.js';
import { formatCassette } from '../../connect/cassette/writer.js';
import { cacheFolder } from '../../connect/maven/remotes.js';
import { mavenFor } from '../../connect/maven/repository.js';
import { FIXTURES } from '../../drive/scenario/drafts.js';
import type { Scenario } from '../../drive/scenario/scenario.js';
import type { Built } from '../../drive/targets/build-of.js';
import { openTarget } from '../../drive/targets/open.js';
import type { TargetSpec } from '../../drive/targets/spec.js';
import { type TargetOptions, takeOn } from '../../drive/targets/target.js';
import { checkWritable, lock } from '../../store/claim.js';
import { recoverFolder } from '../../store/folder.js';
import { holdsRecording, REACH_FILE } from '../../store/holding.js';
import { expectationOf } from '../verify/as-recorded.js';
import { jobsFor } from '../verify/jobs.js';
import { type JudgeOptions, verify } from '../verify/verify.js';
import { formatReach, type Reach, readReach, type ScenarioReach } from './reach.js';

type Hits = ReadonlyMap<string, readonly number[]>;

export interface LearnOptions extends TargetOptions {
  readonly jobs?: number;
  readonly signal?: AbortSignal;
}

/** What a build that can be booted does in each scenario. It is learnt once, and kept by the build's hash. */
export class Learnt {
  readonly folder: string;

  constructor(
    private readonly spec: TargetSpec,
    private readonly built: Built,
    hash: string,
    private readonly options: LearnOptions,
  ) {
    const { database = 'hsql', properties, jvmOption, schema, mask, unmask } = options;
    const settings = properties && readTextFile(properties, 'file of properties');
    const setting = sha256(
      JSON.stringify([PACKAGE_VERSION, spec.kind, database, settings, jvmOption, schema, mask, unmask]),
    );
    this.folder = join(cacheFolder(), 'bases', `${hash.slice(0, 16)}-${setting.slice(0, 8)}`);
    checkWritable(this.folder, 'APPNG_CONTRACT_CACHE');
  }

  /** Boots the build only if one of the scenarios is new to it, or has changed. */
  async of(scenarios: readonly Scenario[]): Promise<Reach> {
    recoverFolder(this.folder);
    const known = readReach(this.folder);
    const missing = scenarios.filter(
      ({ id, source }) => source !== undefined && known.scenarios.get(id)?.source !== source,
    );
    if (missing.length === 0 && holdsRecording(this.folder)) return known;
    this.options.progress.note(
      `Running ${count(missing.length, 'scenario')} on ${this.spec.label}, to learn which code each one runs. That is kept in ${this.folder}`,
    );
    await this.learn(missing);
    return readReach(this.folder);
  }

  private async learn(scenarios: readonly Scenario[]): Promise<void> {
    const { spec, options } = this;
    const [cassettes, expectations, hits] = [new Map<string, string>(), [] as Expectation[], new Map<string, Hits>()];
    const target = await openTarget(spec, {
      ...options,
      isTraced: true,
      servers: jobsFor(spec, options, scenarios.length),
    });
    const onRun: JudgeOptions['onRun'] = (scenario, run, findings) => {
      cassettes.set(scenario.id, formatCassette(scenario.title, run.steps));
      expectations.push(expectationOf(scenario, run));
      if (run.coverage && findings.every(({ known }) => known)) hits.set(scenario.id, hitsIn(run.coverage));
    };
    const { progress, signal } = options;
    const { scenarios: results } = await verify(target, scenarios, {
      progress,
      signal,
      onRun,
      mayBeEmpty: true,
    }).finally(() => target.close());

    const boot = hitsIn(target.boot?.coverage ?? Buffer.alloc(0));
    const classes = new Set([boot, ...hits.values()].flatMap((each) => [...each.keys()]));
    const methodsOf = await probeReader(this.built.build, classes, mavenFor(options));
    const entries = scenarios.map(({ id, source = '' }): [string, ScenarioReach] => {
      const { outcome, seconds } = results.find((each) => each.id === id) ?? {};
      // What this kind of server cannot serve runs nothing on it, whichever build it is.
      const own = hits.get(id) ?? (outcome === 'skipped' ? new Map() : undefined);
      return [id, { source, runs: own && new Set(methodsOf(own)), seconds }];
    });
    const unlock = await lock(join(this.folder, '.appng-contract-learning'), this.folder);
    try {
      const known = readReach(this.folder);
      const reach = {
        boot: new Set([...known.boot, ...methodsOf(boot)]),
        scenarios: new Map([...known.scenarios, ...entries]),
      };
      const made = { fixtures: { [hashOfFixtures(FIXTURES)]: FIXTURES }, cassettes: expectations };
      // Another Java may learn the next scenarios, and the same build may lie in a mirror under another name.
      const origin = { ...target.origin, java: undefined, build: undefined };
      const take = { ...takeOn(target), origin, cassettes, expectations: made, partial: true };
      saveTake(this.folder, { ...take, sort: 'scenarios', files: { [REACH_FILE]: formatReach(reach) } }, this.folder);
    } finally {
      await unlock();
    }
  }
}
