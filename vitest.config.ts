import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests start the command, and some of them a real appNG, two at a time.
    testTimeout: 900_000,
    hookTimeout: 900_000,
    maxWorkers: 2,
    // The suites are loaded from the build, as the command loads them.
    // CommonJS modules are imported as Node imports them.
    deps: { interopDefault: false },
    server: { deps: { external: [/\/dist\//] } },
  },
});
