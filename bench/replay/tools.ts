import { writeFileSync } from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { readCassette } from '../../src/recordings/cassette.js';
import { Replayer } from '../../src/recordings/replayer.js';
import { formatCassette } from '../../src/recordings/writer.js';
import type { Exchange, HttpRequest } from '../../src/util/http/exchange.js';
import { RELEASE } from '../measure.js';

export interface Session {
  send(request: HttpRequest): Promise<{ readonly status: number }>;
  end(): unknown;
}

/** Opens a recording in `folder`. When `recording`, it passes requests on to `origin`, and saves them at its end. */
export type Open = (folder: string, origin: string, recording?: readonly Exchange[]) => Session;

const require = createRequire(import.meta.url);

function overHttp(origin: string): Session['send'] {
  return ({ method, path, headers, body }) =>
    new Promise((resolve, reject) => {
      const answered = (response: http.IncomingMessage): Promise<void> =>
        buffer(response).then(() => resolve({ status: response.statusCode ?? 0 }), reject);
      http
        .request(origin + path, { method, headers: headers as Record<string, string> }, answered)
        .on('error', reject)
        .end(body);
    });
}

function ours(check?: (exchanges: readonly Exchange[]) => unknown): Open {
  return (folder, _, recording) => {
    const file = join(folder, 'cassette.yaml');
    if (recording) writeFileSync(file, formatCassette('a benchmark', recording));
    const exchanges = readCassette(file);
    const replayer = new Replayer(exchanges);
    return { send: (request) => replayer.send(request), end: () => check?.(exchanges) };
  };
}

/** Each loads its library first, which is not timed. */
export const TOOLS: Readonly<Record<string, () => Promise<Open>>> = {
  replayer: async () => ours(),

  async checks() {
    const { checkAll } = await import('../../src/contract/checks/all.js');
    const { Step } = await import('../../src/contract/checks/step.js');
    const standard = (await import('../../src/targets/target.js')).standardOf(RELEASE, undefined);
    return ours((exchanges) => checkAll(exchanges.map((exchange, at) => new Step(at + 1, exchange, standard))));
  },

  async nock() {
    const { default: nock } = await import('nock');
    return (folder, origin, recording) => {
      const file = join(folder, 'nock.json');
      if (recording) nock.recorder.rec({ dont_print: true, output_objects: true });
      else nock.load(file);
      return {
        send: overHttp(origin),
        end: () => recording && writeFileSync(file, JSON.stringify(nock.recorder.play())),
      };
    };
  },

  async polly() {
    const { Polly } = require('@pollyjs/core');
    const parts = { adapters: [require('@pollyjs/adapter-node-http')], persister: require('@pollyjs/persister-fs') };
    return (folder, origin, recording) => {
      const polly = new Polly('bench', {
        ...parts,
        mode: recording ? 'record' : 'replay',
        recordIfMissing: false,
        recordFailedRequests: true,
        logLevel: 'silent',
        persisterOptions: { fs: { recordingsDir: folder } },
      });
      return { send: overHttp(origin), end: () => recording && polly.stop() };
    };
  },

  async snapshot() {
    const { SnapshotAgent } = await import('undici');
    return (folder, origin, recording) => {
      const agent = new SnapshotAgent({
        mode: recording ? 'record' : 'playback',
        snapshotPath: join(folder, 'snapshots.json'),
      });
      return {
        async send({ method, path, headers, body }) {
          const answer = await agent.request({
            origin,
            method,
            path,
            headers: headers as Record<string, string>,
            body: body.toString(),
          });
          await answer.body.arrayBuffer();
          return { status: answer.statusCode };
        },
        end: () => recording && agent.saveSnapshots(),
      };
    };
  },
};
