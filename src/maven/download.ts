import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import pRetry, { AbortError } from 'p-retry';
import { fetch } from 'undici';
import { proxyAgent } from '../http/proxy-agent.js';

const STALL_MS = 120_000;
const MAX_BYTES = 1024 ** 3;
const RETRIES = 3;

export interface Download {
  readonly url: string;
  readonly authorization: string | undefined;
  readonly file: string;
  onBytes?(received: number, total: number | undefined): void;
  onRetry?(error: Error): void;
}

/** The repository has no such file. */
export class NotFound extends Error {}

async function attempt({ url, authorization, file, onBytes }: Download): Promise<void> {
  const dispatcher = proxyAgent({ headersTimeout: STALL_MS, bodyTimeout: STALL_MS });
  try {
    // fetch drops the Authorization header when a redirect leaves the origin.
    const response = await fetch(url, { dispatcher, headers: authorization ? { authorization } : {} });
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
    // p-retry gives up on a TypeError, which is how fetch reports a broken connection.
    throw error instanceof TypeError ? new Error('download failed', { cause: error }) : error;
  } finally {
    await dispatcher.destroy();
  }
}

export function download(job: Download): Promise<void> {
  return pRetry(() => attempt(job), {
    retries: RETRIES,
    minTimeout: 500,
    onFailedAttempt: (error): void => {
      if (error.retriesLeft > 0) job.onRetry?.(error);
    },
  });
}
