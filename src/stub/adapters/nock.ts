import nock from 'nock';
import interception from './common/intercept.cjs';
import peers from './common/peers.cjs';
import type { LoadedRecording, NockOptions, StubFault, StubRequest } from './common/types.cjs';
import { openStub } from './open-stub.js';

export type { LoadedRecording, NockOptions, StubFault, StubRequest };

/** Has nock answer `node:http`, axios and global `fetch` from a recording: a shipped release's number, or a folder. */
export function loadRecording(recording: string, options: NockOptions = {}): LoadedRecording {
  const major = peers.majorOf('nock');
  return interception.intercept(nock, major, openStub('loadRecording', recording, options), options.origin);
}
