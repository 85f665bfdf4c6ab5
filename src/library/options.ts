import { SILENT } from '../base/progress.js';
import type { DefectSeverity } from '../contract/defects/defect.js';
import type { TargetOptions } from '../drive/targets/target.js';
import type { FailOn } from '../judge/result/diff.js';

/** Each is the flag of that name. */
export interface StartOptions {
  readonly database?: string;
  readonly mavenRepo?: string;
  readonly baseImage?: string;
  readonly databaseImage?: string;
  /** Where the log of a failed boot goes. Default: `reports`. */
  readonly reports?: string;
  /** Hears what the command would print as progress. */
  onProgress?(line: string): void;
}

export interface RunOptions extends StartOptions {
  /** Of an image or a running server. Default: `APPNG_SHARED_SECRET`. */
  readonly secret?: string;
  readonly timeout?: number;
  readonly imagePort?: number;
  readonly imageEnv?: readonly string[];
  readonly imageFile?: readonly string[];
  readonly write?: boolean;
  readonly disposable?: boolean;
  readonly repositoryDir?: string;
  readonly mask?: readonly string[];
  readonly unmask?: readonly string[];
}

export interface SelectOptions extends RunOptions {
  /** A folder of your own suites, in place of the shipped ones. */
  readonly suites?: string;
  readonly grep?: string;
  readonly allowUnchecked?: boolean;
}

export interface VerifyOptions extends SelectOptions {
  readonly strict?: boolean;
  readonly failOnKnown?: DefectSeverity;
  readonly bail?: boolean;
  readonly jobs?: number;
  /** The file of an earlier report. */
  readonly since?: string;
  readonly minCoverage?: number;
  /** A file of accepted findings. */
  readonly baseline?: string;
}

export interface DiffOptions extends SelectOptions {
  readonly failOn?: FailOn;
  /** A file of accepted changes. */
  readonly accept?: string;
  /** For a client's traffic: folders with a snapshot of its server, and with that server's packages. */
  readonly snapshot?: string;
  readonly packages?: string;
  readonly remoteRepositories?: boolean;
}

export function targetOptionsOf({ onProgress, reports = 'reports', ...options }: RunOptions): TargetOptions {
  return { ...options, reports, progress: onProgress ? { ...SILENT, note: onProgress } : SILENT };
}
