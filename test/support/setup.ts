import { afterAll, vi } from 'vitest';
import { optimiseLess } from '../../src/cli/v8.js';
import { removeScratch } from './cli.js';

optimiseLess();

// Here, since the files of test/unit share their process and load each helper once.
afterAll(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
  removeScratch();
});
