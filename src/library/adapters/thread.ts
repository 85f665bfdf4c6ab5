// The stubs of common/in-thread.cts.
import { runAsWorker } from 'synckit';
import type { OpenStub, PlainRequest } from './common/types.cjs';
import { openStub } from './open-stub.js';

/** It opens a stub, asks one, or else resets one. */
interface Order {
  readonly open?: Parameters<typeof openStub>;
  readonly id?: number;
  readonly request?: PlainRequest;
  readonly scenario?: string;
}

const stubs: OpenStub[] = [];

runAsWorker(async ({ open, id = stubs.length, request, scenario }: Order) => {
  if (open) stubs.push(openStub(...open));
  const stub = stubs[id] as OpenStub;
  if (!open && !request) stub.reset(scenario);
  const answer = request && stub.answer(request);
  return { id, answer, misses: stub.misses };
});
