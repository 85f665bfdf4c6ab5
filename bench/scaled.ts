// scaled.js verify|diff TIMES FOLDER. Runs each scenario so many times, as if there were so many, and writes the reports.

import { diffSides } from '../src/diff/scenarios/compare-sides.js';
import { writeReports } from '../src/reports/formats.js';
import { worded } from '../src/reports/words/worded.js';
import { verify } from '../src/runs/run-suites.js';
import { runSide, type Side } from '../src/runs/side.js';
import { loadScenarios } from '../src/scenarios/load.js';
import { openTarget } from '../src/targets/open.js';
import { parseTarget } from '../src/targets/spec.js';
import type { Target } from '../src/targets/target.js';
import { SILENT } from '../src/util/progress.js';
import { RELEASE } from './measure.js';

const [command, times, reports = ''] = process.argv.slice(2);
const options = { progress: SILENT, reports };
const once = await loadScenarios();
// Under its new id most of a copy's known defects count as new, so the findings grow too.
const scenarios = Array.from({ length: Number(times) }, (_, copy) =>
  once.map((scenario) => ({ ...scenario, id: copy === 0 ? scenario.id : `${scenario.id}~${copy}` })),
).flat();

async function opened(release: string): Promise<Target> {
  const target = await openTarget(parseTarget(release), options);
  const original = <T extends { id: string }>(scenario: T): T => ({
    ...scenario,
    id: scenario.id.replace(/~\d+$/, ''),
  });
  return { ...target, omit: (each) => target.omit(original(each)), stage: (each) => target.stage(original(each)) };
}

const sideOf = async (release: string): Promise<Side> => runSide(await opened(release), scenarios, options);

writeReports(
  reports,
  worded(
    command === 'diff'
      ? diffSides(await sideOf('1.21.0'), await sideOf(RELEASE))
      : await verify(await opened(RELEASE), scenarios, options),
  ),
);
