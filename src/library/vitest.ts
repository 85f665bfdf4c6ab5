import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import type { Options } from '../options/row.js';
import { settingsFrom } from '../options/settings.js';
import { FINDINGS, type ProgramOptions, RUNNING, SERVER } from '../options/table.js';
import { terminalReport } from '../reports/terminal/terminal.js';
import { published } from '../reports/words/worded.js';
import { openBaseline } from '../runs/baseline-update.js';
import { verify } from '../runs/run-suites.js';
import { declarationsOf, loadScenarios, scenariosOfModules } from '../scenarios/load.js';
import peers from '../stub/adapters/common/peers.cjs';
import { openTarget } from '../targets/open.js';
import { parseTarget } from '../targets/spec.js';
import type { Target } from '../targets/target.js';
import { NothingChecked } from '../util/errors.js';
import { matchers } from './matchers.js';

/** A boot with its downloads, or a scenario that waits for a restart. */
const TIME_LIMIT_MS = 900_000;

// vitest's own `Matchers` has other type parameters in each major. All of them take in chai's.
declare global {
  namespace Chai {
    interface Assertion {
      /** The text or bytes are valid against the XSD of that release. */
      toBeValidForAppng(release: string): void;
    }
  }
}

peers.majorOf('vitest');
expect.extend(matchers);

const { updateBaseline, ...GATE } = FINDINGS;
const TABLE = { ...GATE, ...SERVER, ...RUNNING };
const SHAPES = { secret: z.string(), suites: z.union([z.string(), z.record(z.string(), z.function())]) };

export interface SuiteOptions extends Options<typeof TABLE>, ProgramOptions {
  /** A folder, or `import.meta.glob('./suites/*.ts')`, which lets watch mode see the files. Default: the shipped suites. */
  readonly suites?: string | Readonly<Record<string, () => Promise<unknown>>>;
}

/** Declares a vitest test for each scenario. The target is opened once, before the first of them that runs. */
export async function describeSuites(target: string, options: SuiteOptions = {}): Promise<void> {
  const { suites, ...settings } = settingsFrom('describeSuites', options, TABLE, SHAPES);
  const spec = parseTarget(target);
  const judging = { ...settings, ...openBaseline(settings) };
  const loaded = await (typeof suites === 'object' ? scenariosOfModules(suites) : loadScenarios(suites));
  const scenarios = loaded.map((each) => ({ ...each, isOwn: suites !== undefined }));
  const operations = declarationsOf(typeof suites === 'object' ? Object.keys(suites) : [suites ?? []].flat());
  describe(spec.label, { timeout: TIME_LIMIT_MS, concurrent: false }, () => {
    let opened: Target | undefined;
    let checked = 0;
    beforeAll(async () => {
      opened = await openTarget(spec, { ...settings, operations });
    }, TIME_LIMIT_MS);
    afterAll(async () => {
      await opened?.close();
      if (opened && checked === 0) throw new Error(`No scenario ran against ${spec.label}.`);
    }, TIME_LIMIT_MS);

    describe.for([...new Set(scenarios.map(({ suite }) => suite))])('%s', (suite) => {
      for (const scenario of scenarios.filter((each) => each.suite === suite)) {
        test(scenario.title, async ({ skip }) => {
          const result = await verify(opened as Target, [scenario], judging).catch((error) => {
            if (error instanceof NothingChecked) return skip(error.reasons);
            throw error;
          });
          checked++;
          if (!result.passed)
            throw new Error(terminalReport(published(result, settings), { color: false, onlyFindings: true }));
        });
      }
    });
  });
}
