import { SILENT } from '../progress.js';
import type { TargetOptions } from '../target/target.js';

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

export function targetOptionsOf({ onProgress, reports = 'reports', ...options }: RunOptions): TargetOptions {
  return { ...options, reports, progress: onProgress ? { ...SILENT, note: onProgress } : SILENT };
}
