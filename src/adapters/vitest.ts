import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import type { DefectSeverity } from '../contract/defect.js';
import { NothingChecked } from '../errors.js';
import { checkOptionsOf, type Shapes } from '../library/check-options.js';
import { type RunOptions, targetOptionsOf } from '../library/options.js';
import { RUN, VERIFY } from '../library/shapes.js';
import { terminalReport } from '../report/terminal/terminal.js';
import { readBaseline } from '../run/baseline.js';
import { verify } from '../run/verify.js';
import { loadScenarios, scenariosOfModules } from '../scenario/load.js';
import { openTarget } from '../target/open.js';
import { parseTarget } from '../target/spec.js';
import type { Target } from '../target/target.js';
import { matchers } from './matchers.js';

/** A boot with its downloads, or a scenario that waits for a restart. */
const TIME_LIMIT_MS = 900_000;

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: the parameter must be declared as vitest declares it.
  interface Matchers<T = any> {
    /** The text or bytes are valid against the XSD of that release. */
    toBeValidForAppng(release: string): T;
  }
}

expect.extend(matchers);

export interface SuiteOptions extends RunOptions {
  /** A folder, or `import.meta.glob('./suites/*.ts')`, which lets watch mode see the files. Default: the shipped suites. */
  readonly suites?: string | Readonly<Record<string, () => Promise<unknown>>>;
  readonly strict?: boolean;
  readonly failOnKnown?: DefectSeverity;
  readonly allowUnchecked?: boolean;
  readonly baseline?: string;
}

const SHAPES: Shapes = {
  ...RUN,
  suites: z.union([z.string(), z.record(z.string(), z.function())]),
  strict: VERIFY.strict,
  failOnKnown: VERIFY.failOnKnown,
  allowUnchecked: VERIFY.allowUnchecked,
  baseline: VERIFY.baseline,
};

/** Declares a vitest test for each scenario. The target is opened once, before the first of them that runs. */
export async function describeSuites(target: string, options: SuiteOptions = {}): Promise<void> {
  checkOptionsOf('describeSuites', options, SHAPES);
  const { suites, strict, failOnKnown, allowUnchecked } = options;
  const spec = parseTarget(target);
  const baseline = options.baseline === undefined ? [] : readBaseline(options.baseline, false);
  const scenarios = await (typeof suites === 'object' ? scenariosOfModules(suites) : loadScenarios(suites));
  const targetOptions = targetOptionsOf(options);
  describe(spec.label, { timeout: TIME_LIMIT_MS, sequential: true }, () => {
    let opened: Target | undefined;
    let checked = 0;
    beforeAll(async () => {
      opened = await openTarget(spec, targetOptions);
    }, TIME_LIMIT_MS);
    afterAll(async () => {
      await opened?.close();
      if (opened && checked === 0) throw new Error(`No scenario ran against ${spec.label}.`);
    }, TIME_LIMIT_MS);

    describe.for([...new Set(scenarios.map(({ suite }) => suite))])('%s', (suite) => {
      for (const scenario of scenarios.filter((each) => each.suite === suite)) {
        test(scenario.title, async ({ skip }) => {
          const result = await verify(opened as Target, [scenario], {
            progress: targetOptions.progress,
            ...{ strict, failOnKnown, allowUnchecked, areOwn: suites !== undefined },
            baseline,
          }).catch((error) => {
            if (error instanceof NothingChecked) return skip(error.reasons);
            throw error;
          });
          checked++;
          if (!result.passed)
            throw new Error(terminalReport(result, { color: false }).replace(/^Scenarios .*?(?=^Checked )/ms, ''));
        });
      }
    });
  });
}
