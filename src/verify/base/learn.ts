import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Contract } from '../../contract/contract.js';
import { hashOfFixtures, readExpectations } from '../../recordings/expectations.js';
import { readTake } from '../../recordings/recording.js';
import { saveTake } from '../../recordings/save.js';
import type { JudgedVerify } from '../../results/format/judged.js';
import { jobsFor } from '../../runs/choice/jobs.js';
import { verify } from '../../runs/run-suites.js';
import { FIXTURES } from '../../scenarios/drafts.js';
import type { Scenario } from '../../scenarios/scenario.js';
import type { Build } from '../../server/build/build.js';
import { hashOfBuild } from '../../server/build/changed-code.js';
import { cacheFolder } from '../../server/maven/remotes.js';
import { mavenFor } from '../../server/maven/repository.js';
import { readProperties } from '../../server/properties.js';
import { checkWritable, lock } from '../../store/claim.js';
import { keepNewest, recoverFolder } from '../../store/folder.js';
import { cassetteFile, REACH_FILE } from '../../store/holding.js';
import { openTarget } from '../../targets/open.js';
import type { TargetSpec } from '../../targets/spec.js';
import type { Target } from '../../targets/target.js';
import { type TargetOptions, takeOn } from '../../targets/target.js';
import { readTextFile } from '../../util/files/read.js';
import { PACKAGE_VERSION } from '../../util/package-info.js';
import { count, sha256 } from '../../util/text.js';
import { Lesson } from './lesson.js';
import { formatReach, REACH_VERSION, type Reach, readReach } from './reach.js';

/** A pipeline keeps this folder, so it must not grow with each commit. */
const MOST_BUILDS = 24;

export interface LearnOptions extends TargetOptions {
  readonly jobs?: number;
  readonly signal?: AbortSignal;
}

/** What was learnt of a base, and the ids of its scenarios that run no changed code. */
export interface Inheritance {
  readonly folder: string;
  readonly reach: Reach;
  readonly ids: ReadonlySet<string>;
}

/** What a build that can be booted does in each scenario. It is learnt once, and kept by the hash of its code and files. */
export class Learnt {
  readonly folder: string;

  constructor(
    private readonly spec: TargetSpec,
    private readonly build: Build,
    private readonly options: LearnOptions,
  ) {
    const { database = 'hsql', properties, jvmOption, schema, mask, unmask } = options;
    const settings = properties && [...readProperties(properties)];
    const setting = sha256(
      JSON.stringify([PACKAGE_VERSION, REACH_VERSION, spec.kind, database, settings, jvmOption, schema, mask, unmask]),
    );
    this.folder = join(cacheFolder(), 'bases', `${hashOfBuild(build).slice(0, 16)}-${setting.slice(0, 8)}`);
    checkWritable(this.folder, 'APPNG_CONTRACT_CACHE');
  }

  /** Boots the build only if one of the scenarios is new to it, or has changed. */
  async of(scenarios: readonly Scenario[]): Promise<Reach> {
    recoverFolder(this.folder);
    const known = readReach(this.folder);
    const contract = this.contract;
    const missing = scenarios.filter(
      ({ id, source, releases }) =>
        source !== undefined && known.scenarios.get(id)?.source !== source && (contract?.is(releases) ?? true),
    );
    if (missing.length === 0 && contract) return known;
    this.options.progress.note(
      `Running ${count(missing.length, 'scenario')} on ${this.spec.label}, to learn which code each one runs. That is kept in ${this.folder}`,
    );
    await this.learn(missing);
    return readReach(this.folder);
  }

  /** Nothing until it has been learnt. */
  get contract(): Contract | undefined {
    const take = readTake(this.folder);
    return take && new Contract(take.origin.release, take);
  }

  /** Keeps what a run has shown. The scenarios of `base` that run the same code in this build are carried over. */
  async keep(target: Target, lesson: Lesson, reach: Reach, base?: Inheritance): Promise<void> {
    const { folder } = this;
    const unlock = await lock(join(folder, '.appng-contract-learning'), folder);
    try {
      const [known, inherited] = [readReach(folder), base?.reach];
      const carried = [...(inherited?.scenarios ?? [])].filter(([id]) => base?.ids.has(id) && !reach.scenarios.has(id));
      const joined = {
        mappings: reach.mappings,
        boot: new Set([...known.boot, ...reach.boot]),
        loaded: new Set([...known.loaded, ...reach.loaded, ...(carried.length > 0 ? (inherited?.loaded ?? []) : [])]),
        scenarios: new Map([...known.scenarios, ...carried, ...reach.scenarios]),
      };
      const earlier = carriedOver(
        base?.folder ?? folder,
        carried.map(([id]) => id),
      );
      const cassettes = new Map([...earlier.cassettes, ...lesson.cassettes]);
      const expectations = {
        fixtures: { [hashOfFixtures(FIXTURES)]: FIXTURES },
        cassettes: [...earlier.expectations, ...lesson.expectations],
      };
      // Another Java may learn the next scenarios, and the same source may be built again.
      const origin = readTake(folder)?.origin ?? { ...target.origin, java: undefined, build: undefined };
      const take = { ...takeOn(target), origin, cassettes, expectations, partial: true };
      saveTake(folder, { ...take, sort: 'scenarios', files: { [REACH_FILE]: formatReach(joined) } }, folder);
    } finally {
      await unlock();
    }
    keepNewest(dirname(folder), MOST_BUILDS, [folder, base?.folder]);
  }

  private async learn(scenarios: readonly Scenario[]): Promise<void> {
    const { spec, options } = this;
    const [{ progress, signal }, lesson] = [options, new Lesson(this.build)];
    const target = await openTarget(spec, {
      ...options,
      isTraced: true,
      servers: jobsFor(spec, options, scenarios.length),
    });
    let [result, loaded]: [JudgedVerify?, string[]?] = [];
    try {
      result = await verify(target, scenarios, { progress, signal, onRun: lesson.onRun, mayBeEmpty: true });
      loaded = await target.loadedClasses?.();
    } finally {
      await target.close();
    }
    await this.keep(target, lesson, await lesson.reachOf(target, loaded ?? [], scenarios, result, mavenFor(options)));
  }
}

function carriedOver(folder: string, ids: readonly string[]): Pick<Lesson, 'cassettes' | 'expectations'> {
  const recorded = ids.filter((id) => existsSync(cassetteFile(folder, id)));
  return {
    cassettes: new Map(recorded.map((id) => [id, readTextFile(cassetteFile(folder, id), 'cassette')])),
    expectations:
      recorded.length > 0
        ? readExpectations(folder).cassettes.filter(({ scenario }) => recorded.includes(scenario))
        : [],
  };
}
