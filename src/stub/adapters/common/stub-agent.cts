import http = require('node:http');

import type { Socket } from 'node:net';

import stream = require('node:stream');
import consumers = require('node:stream/consumers');
import timers = require('node:timers/promises');
import undici = require('undici');
import clean = require('./clean.cjs');

import type { OpenStub, StubControls, StubFault, StubRequest } from './types.cjs';

function serverOf(stub: OpenStub, protocol: string): http.Server {
  return http.createServer(async (message, response) => {
    const { method = '', url: path = '/', headers } = message;
    try {
      const body = await consumers.buffer(message);
      const answer = stub.answer({ method, path, headers, body, origin: `${protocol}//${headers.host}` });
      if (answer.delayMs) await timers.setTimeout(answer.delayMs);
      if (answer.isDropped) return void response.destroy();
      response.statusCode = answer.status;
      for (const [name, value] of Object.entries(answer.headers)) response.setHeader(name, value);
      response.end(answer.body);
    } catch (error) {
      response.writeHead(500, { 'x-appng-contract': 'error' }).end(`appng-contract: ${(error as Error).message}\n`);
    }
  });
}

/** A Dispatcher that answers every origin from a stub. It opens no socket. */
class StubAgent extends undici.Agent implements StubControls {
  readonly #stub: OpenStub;

  constructor(stub: OpenStub) {
    super({
      // Connections are not kept, so that nothing holds a test's process open.
      pipelining: 0,
      // undici speaks HTTP to a server over streams in memory, so both behave exactly as over a network.
      connect({ protocol }, connected) {
        const [client, peer] = stream.duplexPair();
        client.on('close', () => peer.destroy());
        peer.on('close', () => client.push(null));
        serverOf(stub, protocol).emit('connection', peer);
        queueMicrotask(() => connected(null, client as Socket));
      },
    });
    this.#stub = stub;
  }

  /** What was asked for and not recorded or simulated, since the last reset. */
  get misses(): readonly string[] {
    return this.#stub.misses;
  }

  /** Starts over, with another scenario or the first one. */
  reset(scenario?: string): void {
    this.#stub.reset(scenario);
  }

  /** Since the last reset, masked. */
  requests(): StubRequest[] {
    return this.#stub.requests();
  }

  /** Throws if a request since the last reset missed or broke the contract. */
  assertClean(): void {
    clean.assertClean(this.#stub);
  }

  fail(fault: StubFault): void {
    this.#stub.fail(fault);
  }

  expireSessions(): void {
    this.#stub.expireSessions();
  }

  loseDatabase(): void {
    this.#stub.loseDatabase();
  }
}

export = StubAgent;
