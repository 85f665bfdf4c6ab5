import type { CheckName } from './check-names.js';

type Text = string | RegExp;

/** One way in which a defect shows. Every part must fit, so that it hides nothing else. */
export interface Sign {
  readonly check: CheckName;
  readonly operation: Text;
  readonly message: Text;
  /** The scenario's id. Required where the message alone does not tell the cause. */
  readonly scenario?: Text;
  readonly expected?: Text;
  readonly received?: Text;
  /** Narrower than the defect's. */
  readonly releases?: string;
}

export interface Defect {
  readonly id: string;
  readonly title: string;
  /** A semver range; absent for every release. */
  readonly releases?: string;
  /** The only ones on which it shows, as `--database` names them. */
  readonly databases?: readonly string[];
  /** Whether one request shows it depends on what the server did before, so two runs of one release may differ. */
  readonly byChance?: boolean;
  /** The smallest requests that show it. */
  readonly request: string;
  /** What an operator should do about it. */
  readonly advice?: string;
  /** The id of a scenario that shows it. If that runs without it, the defect is reported as fixed. */
  readonly shownBy: string;
  readonly signs: readonly Sign[];
}
