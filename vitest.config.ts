import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const bootsAppng = ({ moduleId }: TestSpecification): number => Number(/\/real\/|writes/.test(moduleId));

/** The slow files first, so that none is left to run alone at the end. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((left, right) => bootsAppng(right) - bootsAppng(left));
  }
}

export default defineConfig({
  // The suites import the package by its name, and get the build.
  resolve: { alias: { 'appng-contract': fileURLToPath(new URL('dist/src/index.js', import.meta.url)) } },
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests start the command, and some of them a real appNG, which spends part of its time waiting.
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    // CommonJS modules are imported as Node imports them.
    deps: { interopDefault: false },
    // The build is loaded as the command loads it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
