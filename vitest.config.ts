import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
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

const DIST: string = fileURLToPath(new URL('dist', import.meta.url));

/** These start the command or run the shipped suites, so what they import from the source comes from the build too. */
function ofBuild(name: string, include: string[], exclude: string[] = []): TestProjectInlineConfiguration {
  const alias = [
    { find: 'appng-contract', replacement: `${DIST}/src/index.js` },
    { find: /^(?:\.\.\/)+(?=(?:src|bench|scripts)\/)/, replacement: `${DIST}/` },
  ];
  return {
    extends: true,
    resolve: { alias },
    // The build is loaded as the command loads it.
    test: { name, include, exclude, server: { deps: { external: [/\/dist\//] } } },
  };
}

export default defineConfig({
  test: {
    // Many tests start the command, and some of them a real appNG, which spends part of its time waiting.
    testTimeout: 1_800_000,
    hookTimeout: 1_800_000,
    maxWorkers: 3,
    setupFiles: ['test/support/setup.ts'],
    sequence: { sequencer: LongestFirst },
    // CommonJS modules are imported as Node imports them.
    deps: { interopDefault: false },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 60_000, isolate: false },
      },
      ofBuild('quick', ['test/**/*.test.ts'], ['test/{unit,slow,real}/**']),
      ofBuild('slow', ['test/slow/*.test.ts']),
      ofBuild('real', ['test/real/**/*.test.ts']),
    ],
  },
});
