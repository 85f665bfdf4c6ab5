import inThread = require('./in-thread.cjs');
import interception = require('./intercept.cjs');
import peers = require('./peers.cjs');

import type { LoadedRecording, NockOptions } from './types.cjs';

/** As in the ES module `appng-contract/nock`. */
function loadRecording(recording: string, options: NockOptions = {}): LoadedRecording {
  const major = peers.majorOf('nock');
  const stub = inThread.openInThread('loadRecording', recording, options);
  // nock 15 is an ES module.
  const nock = require('nock');
  return interception.intercept(nock.default ?? nock, major, stub, options.origin);
}

export = { loadRecording };
