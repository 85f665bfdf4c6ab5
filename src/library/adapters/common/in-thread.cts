import path = require('node:path');
import synckit = require('synckit');

import type { AdapterOptions, Caller, OpenStub, PlainResponse } from './types.cjs';

type Outcome = { readonly id: number; readonly misses: string[]; readonly answer?: PlainResponse };

/** The stub needs libxml2, which only an ES module can wait for. So for CommonJS it runs in a thread, and calls block. */
function openInThread(caller: Caller, recording: string, options: AdapterOptions): OpenStub {
  const ask = synckit.createSyncFn<(order: object) => Outcome>(path.join(__dirname, '../thread.js'));
  const { id } = ask({ open: [caller, recording, options] });
  const misses: string[] = [];
  const order = (what: object): Outcome => {
    const outcome = ask({ id, ...what });
    misses.splice(0, misses.length, ...outcome.misses);
    return outcome;
  };
  return {
    misses,
    reset: (scenario) => void order({ scenario }),
    answer(request) {
      const answer = order({ request }).answer as PlainResponse;
      return { ...answer, body: Buffer.from(answer.body) };
    },
  };
}

export = { openInThread };
