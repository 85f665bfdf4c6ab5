import { z } from 'zod';
import { BOUNDS } from '../base/bounds.js';
import { DEFECT_SEVERITY } from '../judge/result/common.js';
import { FAIL_ON } from '../judge/result/diff.js';
import type { DiffOptions, RunOptions, StartOptions, VerifyOptions } from './options.js';

type ShapesOf<Options> = Readonly<Record<keyof Options, z.ZodType>>;

const [text, flag] = [z.string(), z.boolean()];

const within = (kind: z.ZodNumber, [least, most]: readonly [number, number]): z.ZodNumber => kind.min(least).max(most);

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
  timeout: within(z.number(), BOUNDS.seconds),
  imagePort: within(z.int(), BOUNDS.port),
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
  jobs: within(z.int(), BOUNDS.jobs),
  since: text,
  minCoverage: within(z.number(), BOUNDS.percent),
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
