import { isUtf8 } from 'node:buffer';
import { readCassette } from '../../src/recordings/cassette.js';
import { readRecording } from '../../src/recordings/recording.js';
import { cassetteFile } from '../../src/store/holding.js';
import { recordingFolder } from '../../src/targets/spec.js';
import type { Exchange } from '../../src/util/http/exchange.js';
import { relocated } from '../../src/util/http/exchange.js';
import { RELEASE } from '../measure.js';

/** The peers keep only text exactly, and not all of them take a body with DELETE or none with HEAD. */
const suitsPeers = ({ request: { method, body, headers } }: Exchange): boolean =>
  isUtf8(body) &&
  !body.includes(0) &&
  headers['user-agent'] === undefined &&
  /^(POST|PUT)$/.test(method) === body.length > 0 &&
  method !== 'HEAD';

function renamed({ request, response }: Exchange, round: number): Exchange {
  const [from, to] = ['contract-', round === 0 ? 'contract-' : `contract${round}-`];
  const moved = relocated(request, from, to);
  return { request: { ...moved, path: moved.path.replaceAll(from, to) }, response: relocated(response, from, to) };
}

/** Real exchanges from the shipped recording. Past its end they start over with other names, so that no cache gains. */
export function workload(size: number): Exchange[] {
  const [{ folder, scenarios }] = readRecording(recordingFolder(RELEASE));
  // Every seventh in turn, so that a small workload has all suites.
  const mixed = scenarios.map((id, at) => ({ id, key: at % 7 })).sort((left, right) => left.key - right.key);
  const all = mixed.flatMap(({ id }) => readCassette(cassetteFile(folder, id))).filter(suitsPeers);
  return Array.from({ length: size }, (_, at) =>
    renamed(all[at % all.length] as Exchange, Math.floor(at / all.length)),
  );
}
