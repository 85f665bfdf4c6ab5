import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Agent, request } from 'undici';
import { TargetError } from '../errors.js';
import { USER_AGENT } from '../http/exchange.js';
import { shorten } from '../text.js';

const BOOT_LIMIT_MS = 300_000;
/** Polls after Tomcat says it is up. appNG swallows some failures of its start, and answers 503 for good. */
const PATIENCE_AFTER_STARTUP = 50;
/** Tomcat's words for a web application, or a port, that will not come up by waiting. */
const GAVE_UP =
  /startup failed due to previous errors|Error deploying web application|Failed to initialize component|Servlet \[\w+\] in web application \[[^\]]*\] threw load\(\) exception/;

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

/** The root cause of the first exception in a Java log, or else its last lines. */
export function reasonInLog(log: string): string {
  const lines = log.split(/\r?\n/).filter((line) => line.trim() !== '');
  const severe = Math.max(
    0,
    lines.findIndex((line) => /\b(SEVERE|FATAL|ERROR)\b/.test(line)),
  );
  const start = lines.findIndex((line, index) => index >= severe && /^\s*[\w.$]+(Exception|Error)\b/.test(line));
  if (start < 0) return shorten(lines.slice(-3).join('\n') || 'its log is empty', 600);
  const rest = lines.slice(start + 1);
  const end = rest.findIndex((line) => /^(\d{4}-|\d\d-\w{3}-|\w{3} \d\d, )/.test(line));
  const cause = rest.slice(0, end < 0 ? undefined : end).findLast((line) => /^\s*Caused by: /.test(line));
  return shorten((cause ?? lines[start] ?? '').replace('Caused by: ', '').trim(), 600);
}

async function statusOf(url: string, dispatcher: Agent): Promise<number | undefined> {
  try {
    const { statusCode, body } = await request(url, {
      dispatcher,
      headers: { 'user-agent': USER_AGENT },
      headersTimeout: 3_000,
    });
    await body.dump();
    return statusCode;
  } catch {
    return undefined;
  }
}

export async function hasGivenUp(instance: Instance): Promise<boolean> {
  return !(await instance.isRunning()) || GAVE_UP.test(instance.log());
}

/** Saves the log, without `secrets`, and says what it shows. */
export function failureOf(what: string, instance: Instance, logFile: string, secrets: readonly string[]): BootError {
  const log = secrets.filter(Boolean).reduce((text, secret) => text.replaceAll(secret, '{{secret}}'), instance.log());
  mkdirSync(dirname(logFile), { recursive: true });
  writeFileSync(logFile, log);
  const portWasTaken = log.includes('Address already in use');
  return new BootError(`appNG ${what}: ${reasonInLog(log)}`, `The server's log is in ${logFile}.`, portWasTaken);
}

/** Waits until `url` answers 200. */
export async function awaitBoot(
  url: string,
  instance: Instance,
  logFile: string,
  secrets: readonly string[],
): Promise<void> {
  const deadline = Date.now() + BOOT_LIMIT_MS;
  const dispatcher = new Agent();
  const fail = (what: string): BootError => failureOf(what, instance, logFile, secrets);
  try {
    let refusals = 0;
    for (let status = await statusOf(url, dispatcher); status !== 200; status = await statusOf(url, dispatcher)) {
      if (await hasGivenUp(instance)) throw fail('did not boot');
      if (status !== undefined && instance.log().includes('Server startup in') && ++refusals > PATIENCE_AFTER_STARTUP) {
        throw fail(`booted, but /appNGizer/ answers ${status}`);
      }
      if (Date.now() > deadline) throw fail(`did not boot within ${BOOT_LIMIT_MS / 1000} s`);
      await sleep(100);
    }
  } finally {
    await dispatcher.destroy();
  }
}
