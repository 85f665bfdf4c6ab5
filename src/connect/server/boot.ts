import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TargetError } from '../../base/errors.js';
import { plainGet } from '../../base/http/exchange.js';
import { LiveTransport } from '../../base/http/live-transport.js';
import { GAVE_UP, reasonInLog } from './log.js';

const BOOT_LIMIT_MS = 300_000;
/**
 * Polls after Tomcat says it is up: a minute or more. appNG answers 503 while its sites start, which takes a filled
 * server a while, and for good after a failure that it has swallowed.
 */
const PATIENCE_AFTER_STARTUP = 600;

export interface Instance {
  log(): string;
  isRunning(): Promise<boolean>;
}

export class BootError extends TargetError {
  constructor(
    message: string,
    remedy: string,
    readonly portWasTaken: boolean,
  ) {
    super(message, remedy);
  }
}

export async function hasGivenUp(instance: Instance): Promise<boolean> {
  return !(await instance.isRunning()) || GAVE_UP.test(instance.log());
}

/** Saves the log, without `secrets`, and says what it shows. */
export function failureOf(what: string, rawLog: string, reports: string, secrets: readonly string[]): BootError {
  const log = secrets.filter(Boolean).reduce((text, secret) => text.replaceAll(secret, '{{secret}}'), rawLog);
  const logFile = join(reports, 'server.log');
  mkdirSync(reports, { recursive: true });
  writeFileSync(logFile, log);
  const portWasTaken = log.includes('Address already in use');
  return new BootError(`appNG ${what}: ${reasonInLog(log)}`, `The server's log is in ${logFile}.`, portWasTaken);
}

/** Waits until `url` answers 200. */
export async function awaitBoot(
  url: string,
  instance: Instance,
  fail: (what: string) => Promise<BootError>,
): Promise<void> {
  const deadline = Date.now() + BOOT_LIMIT_MS;
  const transport = new LiveTransport(new URL(url), { seconds: 3 });
  const ask = async (): Promise<number | undefined> => (await transport.send(plainGet('/')).catch(() => {}))?.status;

  try {
    let refusals = 0;
    for (let status = await ask(); status !== 200; status = await ask()) {
      if (await hasGivenUp(instance)) throw await fail('did not boot');
      if (status !== undefined && instance.log().includes('Server startup in') && ++refusals > PATIENCE_AFTER_STARTUP) {
        throw await fail(`booted, but /appNGizer/ answers ${status}`);
      }
      if (Date.now() > deadline) throw await fail(`did not boot within ${BOOT_LIMIT_MS / 1000} s`);
      await sleep(100);
    }
  } finally {
    await transport.close();
  }
}
