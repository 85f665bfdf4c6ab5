import type { Expectation } from '../../recordings/expectations.js';
import { formatCassette } from '../../recordings/writer.js';
import type { JudgedVerify } from '../../results/format/judged.js';
import { expectationOf } from '../../runs/as-recorded.js';
import type { TimedRun } from '../../runs/schedule.js';
import type { Scenario } from '../../scenarios/scenario.js';
import type { Build } from '../../server/build/build.js';
import { methodKey, methodName } from '../../server/build/class-file.js';
import { hitsIn, probeReader } from '../../server/build/executed.js';
import type { MavenRepository } from '../../server/maven/repository.js';
import type { Target } from '../../targets/target.js';
import { framesOfCause } from '../../util/http/error-page.js';
import type { Reach, ScenarioReach } from './reach.js';

type Hits = ReadonlyMap<string, readonly number[]>;

/** What one run of a traced build shows about it. */
export class Lesson {
  readonly cassettes = new Map<string, string>();
  readonly expectations: Expectation[] = [];
  private readonly runs = new Map<string, { readonly hits: Hits; readonly thrown: readonly string[] }>();

  constructor(private readonly build: Build) {}

  readonly onRun = (scenario: Scenario, run: TimedRun): void => {
    if (!scenario.probes) {
      this.cassettes.set(scenario.id, formatCassette(scenario.title, run.steps));
      this.expectations.push(expectationOf(scenario, run));
    }
    const failed = run.steps.filter(({ status }) => status >= 500);
    const frames = failed.flatMap((step) => [step.received.text, step.readLog?.() ?? ''].flatMap(framesOfCause));
    if (run.coverage)
      this.runs.set(scenario.id, { hits: hitsIn(run.coverage), thrown: frames.map(({ method }) => method) });
  };

  /** `loaded` are the classes that the target had loaded at the end. */
  async reachOf(
    target: Target,
    loaded: readonly string[],
    scenarios: readonly Scenario[],
    { scenarios: results }: JudgedVerify,
    maven: MavenRepository,
  ): Promise<Reach> {
    const boot = hitsIn(target.boot?.coverage ?? Buffer.alloc(0));
    const classes = new Set(
      [boot, ...[...this.runs.values()].map(({ hits }) => hits)].flatMap((each) => [...each.keys()]),
    );
    const methodsOf = await probeReader(this.build, classes, maven);
    const sources = new Map(scenarios.map(({ id, source = '' }) => [id, source]));
    const entries = results.map(({ id, outcome, seconds }): [string, ScenarioReach] => {
      // What this kind of server cannot serve runs nothing on it, whichever build it is.
      const { hits, thrown = [] } = this.runs.get(id) ?? { hits: outcome === 'skipped' ? new Map() : undefined };
      const runs = hits && new Set([...methodsOf(hits), ...thrown.flatMap((method) => this.keysOf(method))]);
      return [id, { source: sources.get(id) ?? '', runs, seconds }];
    });
    return {
      boot: new Set(methodsOf(boot)),
      loaded: new Set(loaded),
      mappings: target.mappings ?? [],
      scenarios: new Map(entries),
    };
  }

  /** JaCoCo misses a method that throws at once, which its stack trace shows. */
  private keysOf(method: string): string[] {
    const owner = method.replace(/\.[^.]*$/, '');
    const keys = this.build.classNamed(owner)?.methods.map((each) => methodKey(owner, each)) ?? [];
    return keys.filter((key) => methodName(key) === method);
  }
}
