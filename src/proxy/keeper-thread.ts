// Masks and saves a proxy's traffic, in a thread of its own so that no client waits for it.

import { parentPort, workerData } from 'node:worker_threads';
import { SecretNames } from '../mask/secret-names.js';
import { readTake } from '../recordings/recording.js';
import { removeDraft, rescueFolder } from '../store/folder.js';
import { maskerFor } from '../targets/known-secrets.js';
import { reasonOf } from '../util/errors.js';
import { type Exchange, type HttpRequest, isHome, isXml } from '../util/http/exchange.js';
import { shorten } from '../util/text.js';
import type { Ending, KeeperSetting, Kept, Order, Told } from './keeper.js';
import { MaskedTraffic } from './masked-traffic.js';
import { type PackedExchange, unpacked } from './packed.js';

/** A kill loses at most what came in this long, and in one turn of a review. */
const SAVE_EVERY_MS = 500;
const REVIEW_TURN_MS = 250;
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
/** The parts in which masking may have changed a request so that the stub misses it. */
const doubtful = new Set<number>();
const traffic = new MaskedTraffic(masker, subject, (part, raw, masked) => {
  if (raw.some(({ request }, at) => !isPlainlyAlike(request, (masked[at] as Exchange).request))) doubtful.add(part);
});
let [restsUntil, reviewMs] = [0, 0];

const tell = (told: Told): void => parentPort?.postMessage(told);
const withoutDigest = ({ body }: HttpRequest): string =>
  body.toString().replace(/<digest>[ -%'-;=?-~]+<\/digest>/, '<digest/>');

function isPlainlyAlike(sent: HttpRequest, masked: HttpRequest): boolean {
  if (isHome(sent)) return true;
  if (sent.path !== masked.path) return false;
  return sent.body.equals(masked.body) || (isXml(sent) && withoutDigest(sent) === withoutDigest(masked));
}

function keep(exchange: Exchange): string {
  const { request, response } = traffic.add(exchange);
  return `${request.method} ${shorten(request.path, 300)} ${response.status}`;
}

function save(): void {
  traffic.flush();
  const start = performance.now();
  if (traffic.isOutdated && start >= restsUntil) {
    const isThrough = traffic.maskAgain(start + REVIEW_TURN_MS);
    reviewMs += performance.now() - start;
    if (isThrough) [restsUntil, reviewMs] = [performance.now() + REST_FACTOR * reviewMs, 0];
  }
  traffic.cassette.saveIn(draft);
}

/** Where the folder has become unusable, the traffic goes elsewhere. */
function saveAtLast({ out, unanswered }: Ending): Pick<Kept, 'folder' | 'parts' | 'earlier'> {
  traffic.flush();
  while (traffic.isOutdated) traffic.maskAgain(Number.POSITIVE_INFINITY);
  try {
    const saved = traffic.cassette.finishIn(out, out !== draft, unanswered);
    if (out !== draft) removeDraft(draft);
    return { folder: out, ...saved };
  } catch (error) {
    tell({ lines: [`Cannot save ${out}: ${reasonOf(error)}`] });
    const folder = rescueFolder();
    return { folder, ...traffic.cassette.finishIn(folder, false, unanswered) };
  }
}

async function unmatchedIn({ folder, parts }: Pick<Kept, 'folder' | 'parts'>): Promise<number[]> {
  const take = doubtful.size > 0 && readTake(folder);
  if (!take) return [];
  const [{ unmatchedSteps }, { standardOfTake }] = await Promise.all([
    import('../stub/essence.js'),
    import('../targets/target.js'),
  ]);
  const standard = standardOfTake(take);
  return parts.flatMap(({ firstStep }, part) =>
    doubtful.has(part)
      ? unmatchedSteps(...traffic.partAt(part), standard, (text) => masker.vault.hideAddresses(text)).map(
          (step) => firstStep + step - 1,
        )
      : [],
  );
}

const timer = setInterval(() => {
  try {
    save();
  } catch (error) {
    tell({ lines: [`Cannot save ${draft} yet: ${reasonOf(error)}`] });
  }
}, SAVE_EVERY_MS);

parentPort?.on('message', async (order: Order) => {
  if ('items' in order) {
    const items: (PackedExchange | string)[] = JSON.parse(order.items);
    const lineOf = (item: PackedExchange | string): string =>
      typeof item === 'string' ? masker.vault.hide(item) : keep(unpacked(item, order.large));
    return tell({ lines: items.map(lineOf) });
  }
  clearInterval(timer);
  const saved = saveAtLast(order);
  tell({ kept: { ...saved, masked: secretNames.summary, unmatched: await unmatchedIn(saved) } });
});
