import { setTimeout as sleep } from 'node:timers/promises';
import type { Masker } from '../mask/masker.js';
import { saveLog } from '../store/reports-folder.js';
import { TargetError } from '../util/errors.js';
import { plainGet } from '../util/http/exchange.js';
import { LiveTransport } from '../util/http/live-transport.js';
import { GAVE_UP, PLATFORM_FAILED, reasonInLog } from './log.js';

const BOOT_LIMIT_MS = 300_000;
/** A real installation starts its sites one by one. */
const PATIENT_LIMIT_MS = 1_800_000;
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

/** Saves the log, masked, and says what it shows. */
export function failureOf(what: string, rawLog: string, reports: string, masker: Masker): BootError {
  const log = masker.maskLog(rawLog);
  const logFile = saveLog(reports, 'server', log);
  const portWasTaken = log.includes('Address already in use');
  return new BootError(`appNG ${what}: ${reasonInLog(log)}`, `The server's log is in ${logFile}.`, portWasTaken);
}

/** Waits until `url` answers 200. */
export async function awaitBoot(
  url: string,
  instance: Instance,
  fail: (what: string) => Promise<BootError>,
  isPatient: boolean = false,
): Promise<void> {
  const limit = isPatient ? PATIENT_LIMIT_MS : BOOT_LIMIT_MS;
  const deadline = Date.now() + limit;
  const transport = new LiveTransport(new URL(url), { seconds: 3 });
  const ask = async (): Promise<number | undefined> => (await transport.send(plainGet('/')).catch(() => {}))?.status;

  try {
    let refusals = 0;
    for (let status = await ask(); status !== 200; status = await ask()) {
      if ((await hasGivenUp(instance)) || PLATFORM_FAILED.test(instance.log())) throw await fail('did not boot');
      const isStarting =
        status === undefined || (isPatient && status === 503) || !instance.log().includes('Server startup in');
      if (!isStarting && ++refusals > PATIENCE_AFTER_STARTUP) {
        throw await fail(`booted, but /appNGizer/ answers ${status}`);
      }
      if (Date.now() > deadline) throw await fail(`did not boot within ${limit / 1000} s`);
      await sleep(isPatient ? 250 : 100);
    }
    // Up to 1.21.x appNGizer answers without the platform.
    if (PLATFORM_FAILED.test(instance.log())) throw await fail('did not boot');
  } finally {
    await transport.close();
  }
}
