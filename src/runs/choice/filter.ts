import type { Contract } from '../../contract/contract.js';
import { idOfMapping, inContractsNames } from '../../contract/extension.js';
import { readCassette } from '../../recordings/cassette.js';
import type { Take } from '../../recordings/recording.js';
import { matchingText, noMatch } from '../../scenarios/grep.js';
import type { Scenario } from '../../scenarios/scenario.js';
import { ownerOf } from '../../server/build/class-file.js';
import type { Mapping } from '../../server/build/handlers.js';
import { cassetteFile } from '../../store/holding.js';
import type { Built } from '../../targets/build-of.js';
import { UsageError } from '../../util/errors.js';
import type { Method } from '../../util/http/exchange.js';

/** What tells which scenarios an operation or a Java class stands for. */
export interface Clues {
  readonly contract: Contract;
  /** Recordings that show what the scenarios send. */
  takes(): readonly Take[];
  readonly built?: Built;
  /** Of the build and of its base, where a class may have served an operation that it has lost. Absent before the boot. */
  readonly mappings?: readonly Mapping[];
  /** The ids of those that did not run any of these classes on the base. */
  avoiding?(classes: readonly string[], scenarios: readonly Scenario[]): Promise<ReadonlySet<string>>;
}

export class NeedsBoot extends Error {}

/** Nothing where it cannot be told. */
type Test = (scenario: Scenario) => boolean | undefined;

export function operationsSentBy(scenario: Scenario, takes: readonly Take[], contract: Contract): string[] | undefined {
  if (scenario.probes) return [scenario.probes];
  const take = takes.find(({ scenarios }) => scenarios.includes(scenario.id));
  const routes =
    take && readCassette(cassetteFile(take.folder, scenario.id)).map(({ request }) => contract.routeOf(request));
  return routes?.flatMap((route) => (route ? [route.operation.id] : []));
}

function sending(ids: readonly string[], clues: Clues): Test {
  const takes = clues.takes();
  return (scenario) => operationsSentBy(scenario, takes, clues.contract)?.some((id) => ids.includes(id));
}

async function running(pattern: string, scenarios: readonly Scenario[], clues: Clues): Promise<Test | undefined> {
  const { built, avoiding, mappings = [] } = clues;
  const all = [...(built?.build.classFiles.keys() ?? [])];
  const classes = all.filter((name) => `.${name}`.endsWith(`.${pattern.replace(/\.java$/, '')}`));
  if (!built || classes.length === 0) return undefined;
  const served = mappings.filter(({ handler }) => classes.includes(ownerOf(handler))).map(idOfMapping);
  if (served.length > 0) return sending(served, clues);
  if (!avoiding)
    throw new UsageError(
      `${pattern} is no controller, so it is not known which scenarios run it.`,
      'Add --base with a jvm: or docker: target, on which that is learnt.',
    );
  const others = await avoiding(classes, scenarios);
  return ({ id, probes }) => !probes && !others.has(id);
}

async function testFor(pattern: string, scenarios: readonly Scenario[], clues: Clues): Promise<Test> {
  const [, method, path = ''] = /^([A-Z]+) +(\/\S*)$/.exec(pattern) ?? [];
  const named = method && inContractsNames(`${method} ${path}`);
  const route = method && clues.contract.routeOf({ method: method as Method, path });
  const operation = named && clues.contract.has(named) ? named : route && !route.wrongMethod && route.operation.id;
  const byText = matchingText(scenarios, pattern);
  const test = operation ? sending([operation], clues) : undefined;
  if (test) return (scenario) => (!scenario.probes && byText.includes(scenario)) || test(scenario);
  if (byText.length > 0) return (scenario) => byText.includes(scenario);
  // Only the running build can tell its handlers, and so its probes.
  if (clues.built && !clues.mappings) throw new NeedsBoot();
  const byClass = await running(pattern, scenarios, clues);
  if (byClass) return byClass;
  throw noMatch(
    pattern,
    scenarios,
    `an operation such as 'PUT /group/{group}', ${clues.built ? 'a Java class of the build' : 'with jvm: a Java class'}, `,
  );
}

/** Each pattern is part of a title or id, a regular expression, an operation, or a Java class. A scenario in doubt runs. */
export async function filtered(
  scenarios: readonly Scenario[],
  { grep, exclude = [] }: { readonly grep?: string; readonly exclude?: readonly string[] },
  clues: Clues,
): Promise<Scenario[]> {
  let rest = [...scenarios];
  if (grep !== undefined) {
    const test = await testFor(grep, scenarios, clues);
    rest = rest.filter((scenario) => test(scenario) !== false);
  }
  for (const pattern of exclude) {
    const test = await testFor(pattern, scenarios, clues);
    rest = rest.filter((scenario) => test(scenario) !== true);
  }
  if (rest.length > 0) return rest;
  throw new UsageError(`No scenario is left by ${exclude.length > 0 ? '--exclude' : '--grep'}.`, 'Widen the choice.');
}
