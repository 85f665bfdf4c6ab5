import { describeSuites } from 'appng-contract/vitest';

await describeSuites(process.env.APPNG_TARGET ?? 'jvm:1.22.1', { suites: import.meta.glob('./contract/*.ts') });
