import { afterAll } from 'vitest';
import { up } from '../../support/engines.js';

let booted;
afterAll(async () => (await booted)?.stop());

/** One appNG for all tests of this folder, booted when the first asks for it. */
export function sharedServer() {
  booted ??= up(['jvm:1.22.1']);
  return booted;
}
