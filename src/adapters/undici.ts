import type { Socket } from 'node:net';
import { duplexPair } from 'node:stream';
import { Agent } from 'undici';
import { serverFor } from '../http/listen.js';
import { checkOptionsOf } from '../library/check-options.js';
import { STUB } from '../library/shapes.js';
import { Stub, type StubOptions } from '../stub/stub.js';

/** A Dispatcher that answers every origin from a recording: a shipped release's number, or a folder. It opens no socket. */
export class RecordingAgent extends Agent {
  readonly #stub: Stub;

  constructor(recording: string, options: StubOptions = {}) {
    checkOptionsOf('RecordingAgent', options, STUB);
    const stub = new Stub(recording, options);
    super({
      // Connections are not kept, so that nothing holds a test's process open.
      pipelining: 0,
      // undici speaks HTTP to the stub's own server over streams in memory, so both behave exactly as over a network.
      connect({ protocol }, connected) {
        const [client, peer] = duplexPair();
        client.on('close', () => peer.destroy());
        const server = serverFor(
          (request) => stub.answer({ ...request, origin: request.origin.replace('http:', protocol) }),
          () => {},
        );
        server.emit('connection', peer);
        queueMicrotask(() => connected(null, client as Socket));
      },
    });
    this.#stub = stub;
  }

  /** What was asked for and not recorded, since the last reset. */
  get misses(): readonly string[] {
    return this.#stub.misses;
  }

  /** Starts over, with another scenario or the first one. */
  reset(scenario?: string): void {
    this.#stub.reset(scenario);
  }
}
