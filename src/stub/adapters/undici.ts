import StubAgent from './common/stub-agent.cjs';
import type { AdapterOptions } from './common/types.cjs';
import { openStub } from './open-stub.js';

/** A Dispatcher that answers every origin from a recording: a shipped release's number, or a folder. It opens no socket. */
export class RecordingAgent extends StubAgent {
  constructor(recording: string, options: AdapterOptions = {}) {
    super(openStub('RecordingAgent', recording, options));
  }
}
