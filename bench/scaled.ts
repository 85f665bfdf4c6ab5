// scaled.js verify|diff TIMES FOLDER. Runs each scenario so many times, as if there were so many, and writes the reports.
import { diffSides } from '../src/diff/diff.js';
import { runSide, type Side } from '../src/diff/side.js';
import { SILENT } from '../src/progress.js';
import { writeReports } from '../src/report/files.js';
import { verify } from '../src/run/verify.js';
import { loadScenarios } from '../src/scenario/load.js';
import { openTarget } from '../src/target/open.js';
import { parseTarget } from '../src/target/spec.js';
import type { Target } from '../src/target/target.js';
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
  command === 'diff'
    ? diffSides(await sideOf('1.21.0'), await sideOf(RELEASE))
    : await verify(await opened(RELEASE), scenarios, options),
);
