import type { Control, Limit } from '../../connect/cassette/expectations.js';
import type { Problem } from '../../contract/checks/problem.js';
import type { Step } from '../../contract/checks/step.js';
import type { Location } from './location.js';

/** How one scenario went on one target. */
export interface ScenarioRun {
  readonly steps: readonly Step[];
  /** Those of the steps that only tidied up. */
  readonly removals: ReadonlySet<Step>;
  /** The steps that got a status which the scenario expected. */
  readonly covering: readonly Step[];
  readonly problems: readonly (Problem & { readonly location?: Location })[];
  /** Those that the scenario's own expectations found, also where a check explains them. */
  readonly failures: readonly Problem[];
  readonly controls: readonly Control[];
  readonly limits: readonly Limit[];
  /** What the user should know of how it ran. */
  readonly notes?: readonly string[];
  /** The names of what was made beforehand, because a client's traffic had found it, and of those with all their fields. */
  readonly prepared?: Readonly<Record<'names' | 'faithful', ReadonlySet<string>>>;
  /** How the scenario and its cassette differ, if they do. */
  readonly miss?: string;
  /** What it lacked to go on. */
  readonly lacked?: string;
  /** It ran to its end, so a known defect that did not show is gone. */
  readonly complete: boolean;
  /** It is a client's traffic, all of which was checked. That is not `complete`, as it looks for no defect. */
  readonly isWhole?: boolean;
  readonly skipped?: string;
  readonly leftovers: readonly string[];
}

/** The run of steps that no scenario has sent just now. */
export function runOfSteps(
  steps: readonly Step[],
  problems: readonly Problem[],
  more: Partial<ScenarioRun>,
): ScenarioRun {
  const nothing = { removals: new Set<Step>(), covering: [], failures: [], controls: [], limits: [], leftovers: [] };
  return { ...nothing, steps, problems, complete: false, ...more };
}
