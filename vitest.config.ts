import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The suites import the package by its name, and get the build.
  resolve: { alias: { 'appng-contract': fileURLToPath(new URL('dist/src/index.js', import.meta.url)) } },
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
