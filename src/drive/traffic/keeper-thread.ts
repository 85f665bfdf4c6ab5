// Masks and saves a proxy's traffic, in a thread of its own so that no client waits for it.
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { reasonOf } from '../../base/errors.js';
import { type Exchange, mediaTypeOf } from '../../base/http/exchange.js';
import { shorten } from '../../base/text.js';
import { GrowingCassette } from '../../connect/cassette/growing.js';
import { cassetteFile, readTake } from '../../connect/cassette/recording.js';
import { SecretNames } from '../../connect/mask/secret-names.js';
import { maskerFor } from '../targets/known-secrets.js';
import type { KeeperSetting, Kept, Order, Packed, Told } from './keeper.js';
import { MaskedTraffic } from './kept-exchanges.js';

/** A kill loses at most what came in this long. */
const SAVE_EVERY_MS = 500;
/** Looking for new secrets in old exchanges may take a tenth of the time. */
const REST_FACTOR = 10;

const { draft, subject, rules, server, base, innerBase, basic, secret }: KeeperSetting = workerData;
const secretNames = new SecretNames(rules);
const connection = {
  address: { base: new URL(base), basic },
  innerBase: innerBase === undefined ? undefined : new URL(innerBase),
  secret,
};
const masker = maskerFor({ connection, server, secretNames }, true);
const traffic = new MaskedTraffic(masker);
const cassette = new GrowingCassette(draft, subject);
let restsUntil = 0;

const tell = (told: Told): void => parentPort?.postMessage(told);

const bodyOf = (packed: string | ArrayBuffer): Buffer =>
  typeof packed === 'string' ? Buffer.from(packed, 'latin1') : Buffer.from(packed);

function keep({ request, response }: Packed): string {
  const exchange: Exchange = {
    request: { ...request, body: bodyOf(request.body) },
    response: { ...response, body: bodyOf(response.body) },
  };
  const { method, path } = traffic.add(exchange).request;
  return `${method} ${shorten(path, 300)} ${response.status}`;
}

function save(isLast: boolean): void {
  const start = performance.now();
  const looksBack = isLast || start >= restsUntil;
  const isOutdated = looksBack && traffic.maskAgain(0) < cassette.length;
  if (isOutdated || (cassette.length === 0 && traffic.length > 0)) cassette.replace(traffic.exchanges);
  if (looksBack) restsUntil = performance.now() + REST_FACTOR * (performance.now() - start);
  if (traffic.length > cassette.length) cassette.append(traffic.since(cassette.length));
}

function saveIn(folder: string): string {
  const last = folder === draft ? cassette : new GrowingCassette(folder, subject);
  if (last === cassette) save(true);
  else last.replace(traffic.exchanges, true);
  last.close();
  return folder;
}

/** Where the folder has become unusable, the traffic goes elsewhere. */
function saveAtLast(folder: string): string {
  try {
    // Someone may have removed the folder meanwhile.
    if (!existsSync(cassetteFile(draft, subject.id))) cassette.length = 0;
    return saveIn(folder);
  } catch (error) {
    tell({ lines: [`Cannot save ${folder}: ${reasonOf(error)}`] });
    return saveIn(mkdtempSync(join(tmpdir(), 'appng-traffic-')));
  }
}

async function finish(out: string): Promise<Kept> {
  const folder = saveAtLast(out);
  const { unmasked, exchanges } = traffic;
  const [{ unmatchedSteps }, { standardOfTake }] = await Promise.all([
    import('../stub/essence.js'),
    import('../targets/target.js'),
  ]);
  const take = readTake(folder);
  return {
    folder,
    masked: secretNames.summary,
    uploads: unmasked.filter(({ request }) => mediaTypeOf(request)?.startsWith('multipart/')).length,
    unmatched: take
      ? unmatchedSteps(unmasked, exchanges, standardOfTake(take), (text) => masker.vault.hideAddresses(text))
      : [],
  };
}

const timer = setInterval(() => {
  try {
    save(false);
  } catch (error) {
    tell({ lines: [`Cannot save ${draft} yet: ${reasonOf(error)}`] });
  }
}, SAVE_EVERY_MS);

parentPort?.on('message', async (order: Order) => {
  if ('items' in order)
    return tell({
      lines: order.items.map((item) => (typeof item === 'string' ? masker.vault.hide(item) : keep(item))),
    });
  clearInterval(timer);
  tell({ kept: await finish(order.finishIn) });
});
