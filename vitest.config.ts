import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These take minutes each, and would leave a core idle if they came last. */
const LONGEST: readonly string[] = [
  'docker',
  'fuzz',
  'upgrade',
  'jvm',
  'next-build',
  'running-server',
  'copy',
  'postgres',
];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    const first = LONGEST.flatMap((name) => sorted.filter(({ moduleId }) => moduleId.endsWith(`real/${name}.test.ts`)));
    return [...new Set([...first, ...sorted])];
  }
}

export default defineConfig({
  // The suites import the package by its name, and get the build.
  resolve: { alias: { 'appng-contract': fileURLToPath(new URL('dist/src/index.js', import.meta.url)) } },
  test: {
    // Many tests start the command, and some of them a real appNG, which spends part of its time waiting.
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
    // CommonJS modules are imported as Node imports them.
    deps: { interopDefault: false },
    // Tests import the build, which is loaded as the command loads it.
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: ['test/{slow,real}/**'] } },
      { extends: true, test: { name: 'slow', include: ['test/slow/*.test.ts'] } },
      { extends: true, test: { name: 'real', include: ['test/real/**/*.test.ts'] } },
    ],
  },
});
