import { z } from 'zod';
import { DEFECT_SEVERITY } from '../result/common.js';
import { FAIL_ON } from '../result/diff.js';
import type { DiffOptions, VerifyOptions } from './library.js';
import type { RunOptions, StartOptions } from './options.js';

type ShapesOf<Options> = Readonly<Record<keyof Options, z.ZodType>>;

const [text, flag] = [z.string(), z.boolean()];

export const START: ShapesOf<StartOptions> = {
  database: text,
  mavenRepo: text,
  baseImage: text,
  databaseImage: text,
  reports: text,
  onProgress: z.function(),
};

export const RUN: ShapesOf<RunOptions> = {
  ...START,
  secret: text,
  timeout: z.number().min(1).max(86_400),
  imagePort: z.int().min(1).max(65_535),
  imageEnv: z.array(text),
  imageFile: z.array(text),
  write: flag,
  disposable: flag,
  repositoryDir: text,
  mask: z.array(text),
  unmask: z.array(text),
};

export const VERIFY: ShapesOf<VerifyOptions> = {
  ...RUN,
  suites: text,
  grep: text,
  strict: flag,
  failOnKnown: DEFECT_SEVERITY,
  allowUnchecked: flag,
  bail: flag,
  jobs: z.int().min(1).max(32),
  since: text,
  minCoverage: z.number().min(0).max(100),
  baseline: text,
};

export const DIFF: ShapesOf<DiffOptions> = {
  ...RUN,
  suites: text,
  grep: text,
  failOn: FAIL_ON,
  allowUnchecked: flag,
  accept: text,
  snapshot: text,
  packages: text,
  remoteRepositories: flag,
};

export const STUB: ShapesOf<{ secret: string; scenario: string }> = { secret: text, scenario: text };
