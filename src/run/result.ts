import type { Origin } from '../cassette/recording.js';
import type { CheckName } from '../checks/problem.js';
import type { SetAside } from '../contract/contract.js';
import type { Headers } from '../http/exchange.js';
import type { ServerCoverage } from '../server/jacoco.js';

export interface ShownMessage {
  readonly headers: Headers;
  /** Masked, and cut after 8,000 characters. */
  readonly body: string;
}

export interface ShownExchange {
  readonly request: ShownMessage & { readonly method: string; readonly path: string };
  readonly response: ShownMessage & { readonly status: number };
}

export interface Occurrence {
  /** The scenario's id. */
  readonly scenario: string;
  readonly step?: number;
  /** `file:line`. */
  readonly location?: string;
}

/** One fault, however many exchanges show it. The details are those of its first occurrence. */
export interface Finding {
  readonly id: string;
  readonly check: CheckName;
  readonly operation: string;
  readonly message: string;
  readonly known: boolean;
  /** The id of the known defect, or `baseline`. */
  readonly knownAs?: string;
  readonly expected?: string;
  readonly received?: string;
  readonly line?: number;
  readonly path?: string;
  readonly exchange?: ShownExchange;
  readonly curl?: string;
  readonly occurrences: Occurrence[];
}

export type Outcome = 'passed' | 'failed' | 'known' | 'skipped' | 'not-recorded';

export interface ScenarioResult {
  readonly id: string;
  readonly suite: string;
  readonly title: string;
  /** `known`: it showed known defects and nothing else. */
  readonly outcome: Outcome;
  readonly reason?: string;
  readonly requests: number;
  readonly seconds: number;
  readonly findings: readonly string[];
}

export interface Share {
  readonly hit: number;
  readonly total: number;
}

export interface OperationCoverage {
  readonly operation: string;
  readonly hit: readonly number[];
  readonly missed: readonly number[];
  readonly setAside: readonly SetAside[];
}

export interface Coverage {
  readonly operations: Share;
  readonly statuses: Share;
  readonly byOperation: readonly OperationCoverage[];
}

export interface DefectSummary {
  readonly id: string;
  readonly title: string;
}

/** The content of `report.json`, and all that any reporter knows. */
export interface VerifyResult {
  readonly formatVersion: 1;
  readonly command: 'verify';
  readonly target: string;
  readonly release: string;
  readonly origin: Origin;
  /** Which XSD judged the answers. */
  readonly schema: string;
  readonly passed: boolean;
  /** Why the gate does not hold. */
  readonly reasons: readonly string[];
  readonly strict: boolean;
  readonly requests: number;
  readonly scenarios: readonly ScenarioResult[];
  readonly findings: readonly Finding[];
  /** The known defects that showed. */
  readonly defects: readonly DefectSummary[];
  /** Known defects and baseline entries that should have shown and did not. */
  readonly fixed: readonly DefectSummary[];
  readonly coverage: Coverage;
  readonly serverCoverage?: ServerCoverage;
  /** Paths of what scenarios made and could not remove. */
  readonly leftovers: readonly string[];
  /** Cassettes of scenarios that do not exist. */
  readonly unusedCassettes: readonly string[];
}
