import path = require('node:path');
import synckit = require('synckit');

import type { AdapterOptions, Caller, OpenStub, PlainResponse } from './types.cjs';

type Outcome = { readonly result: unknown; readonly misses: string[] };

/** The stub needs libxml2, which only an ES module can wait for. So for CommonJS it runs in a thread, and calls block. */
function openInThread(caller: Caller, recording: string, options: AdapterOptions): OpenStub {
  const ask = synckit.createSyncFn<(order: object) => Outcome>(path.join(__dirname, '../thread.js'));
  const id = ask({ open: [caller, recording, options] }).result;
  const misses: string[] = [];
  const call = <Result,>(method: keyof OpenStub, argument?: unknown): Result => {
    const outcome = ask({ id, method, argument });
    misses.splice(0, misses.length, ...outcome.misses);
    return outcome.result as Result;
  };
  return {
    misses,
    reset: (scenario) => call('reset', scenario),
    requests: () => call('requests'),
    fail: (fault) => call('fail', fault),
    expireSessions: () => call('expireSessions'),
    loseDatabase: () => call('loseDatabase'),
    answer(request) {
      const answer = call<PlainResponse>('answer', request);
      return { ...answer, body: Buffer.from(answer.body) };
    },
  };
}

export = { openInThread };
