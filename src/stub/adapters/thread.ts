// The stubs of common/in-thread.cts.
import { runAsWorker } from 'synckit';
import type { OpenStub } from './common/types.cjs';
import { openStub } from './open-stub.js';

/** It opens a stub, or calls a method of one. */
type Order =
  | { readonly open: Parameters<typeof openStub> }
  | { readonly id: number; readonly method: Exclude<keyof OpenStub, 'misses'>; readonly argument: never };

const stubs: OpenStub[] = [];

runAsWorker(async (order: Order) => {
  if ('open' in order) return { result: stubs.push(openStub(...order.open)) - 1, misses: [] };
  const stub = stubs[order.id] as OpenStub;
  return { result: stub[order.method](order.argument), misses: stub.misses };
});
