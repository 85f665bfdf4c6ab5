import { createWriteStream, existsSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import pRetry, { AbortError } from 'p-retry';
import type { Dispatcher, Response } from 'undici';
import { UsageError } from '../../util/errors.js';
import { dispatcherFor } from '../../util/http/proxy-agent.js';

const STALL_MS = 120_000;
const MAX_BYTES = 1024 ** 3;
const RETRIES = 3;
const MOST_REDIRECTS = 10;

export interface Download {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly file: string;
  onBytes?(received: number, total: number | undefined): void;
  onRetry?(error: Error): void;
}

/** The repository has no such file. */
export class NotFound extends Error {}

/** fetch would drop only Authorization when a redirect leaves the origin, and a token may stand in any header. */
async function follow(
  url: string,
  headers: Download['headers'],
  dispatchers: Dispatcher[],
  hops: number = 0,
): Promise<Response> {
  const { fetch } = await import('undici');
  const dispatcher = await dispatcherFor(new URL(url), { headersTimeout: STALL_MS, bodyTimeout: STALL_MS });
  dispatchers.push(dispatcher);
  const response = await fetch(url, { dispatcher, headers, redirect: 'manual' });
  const location = response.status >= 300 && response.status < 400 ? response.headers.get('location') : null;
  if (location === null) return response;
  await response.body?.cancel();
  if (hops === MOST_REDIRECTS) throw new AbortError('it redirects without end');
  const next = new URL(location, url);
  return follow(next.href, next.origin === new URL(url).origin ? headers : {}, dispatchers, hops + 1);
}

async function attempt({ url, headers, file, onBytes }: Download): Promise<void> {
  const dispatchers: Dispatcher[] = [];
  try {
    const response = await follow(url, headers, dispatchers);
    if (!response.ok || !response.body) {
      const refusal = `the repository answered ${response.status}`;
      const mayPass = response.status >= 500 || response.status === 429 || response.status === 408;
      throw mayPass ? new Error(refusal) : new AbortError(response.status === 404 ? new NotFound(refusal) : refusal);
    }
    const total = Number(response.headers.get('content-length')) || undefined;
    async function* counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
      let received = 0;
      for await (const chunk of chunks) {
        received += chunk.length;
        if (received > MAX_BYTES) throw new AbortError('it is larger than 1 GiB');
        onBytes?.(received, total);
        yield chunk;
      }
    }
    await pipeline(Readable.fromWeb(response.body), counted, createWriteStream(file));
  } catch (error) {
    if (error instanceof UsageError) throw new AbortError(error);
    // p-retry gives up on a TypeError, which is how fetch reports a broken connection.
    throw error instanceof TypeError ? new Error('download failed', { cause: error }) : error;
  } finally {
    await Promise.all(dispatchers.map((dispatcher) => dispatcher.destroy()));
  }
}

async function copyFrom({ url, file }: Download): Promise<void> {
  if (!existsSync(new URL(url))) throw new NotFound('the repository has no such file');
  await copyFile(new URL(url), file);
}

export function download(job: Download): Promise<void> {
  if (job.url.startsWith('file:')) return copyFrom(job);
  return pRetry(() => attempt(job), {
    retries: RETRIES,
    minTimeout: 500,
    onFailedAttempt: (error): void => {
      if (error.retriesLeft > 0) job.onRetry?.(error);
    },
  });
}
