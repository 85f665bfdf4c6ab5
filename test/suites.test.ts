import { describeSuites } from '../src/library/vitest.js';

// APPNG_TARGET=jvm:1.22.1 npx vitest suites -t 'a group'
await describeSuites(process.env.APPNG_TARGET ?? '1.26.5', { suites: import.meta.glob('../suites/*.ts') });
