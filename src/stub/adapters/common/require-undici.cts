import inThread = require('./in-thread.cjs');
import StubAgent = require('./stub-agent.cjs');

import type { AdapterOptions } from './types.cjs';

/** As in the ES module `appng-contract/undici`. */
class RecordingAgent extends StubAgent {
  constructor(recording: string, options: AdapterOptions = {}) {
    super(inThread.openInThread('RecordingAgent', recording, options));
  }
}

export = { RecordingAgent };
