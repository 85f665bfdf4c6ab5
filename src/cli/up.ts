import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TargetError, UsageError } from '../errors.js';
import { quote } from '../report/shell.js';
import { Reaper } from '../server/reaper/reaper.js';
import { checkOptions } from '../target/open.js';
import { findSecret } from '../target/secret.js';
import { parseTarget, type TargetSpec } from '../target/spec.js';
import type { TargetOptions } from '../target/target.js';
import { startThrowAwayWith } from '../target/throw-away.js';
import { interruptibly } from './interrupt.js';
import type { TargetFlags } from './options.js';
import { terminalProgress } from './terminal-progress.js';

interface Started {
  readonly variables: Readonly<Record<string, string>>;
  isRunning(): Promise<boolean>;
}

async function start(spec: TargetSpec, options: TargetOptions): Promise<Started> {
  if (spec.kind === 'recording' || spec.kind === 'url')
    throw new UsageError(`${spec.label} cannot be started.`, 'Give jvm:RELEASE, docker:RELEASE or image:NAME.');
  if (spec.kind === 'image') {
    const { url, isRunning } = await (await import('../target/image.js')).startImageWith(spec.image, options);
    return { variables: { APPNG_URL: url }, isRunning };
  }
  const { url, secret, home, isRunning } = await startThrowAwayWith(spec, options, findSecret(options.secretFile));
  // In a file, so that it stays out of logs and scrollback.
  const secretFile = join(new Reaper().folder(), 'secret');
  writeFileSync(secretFile, secret, { mode: 0o600 });
  return {
    variables: { APPNG_URL: url, APPNG_SECRET_FILE: secretFile, APPNG_REPOSITORY_DIR: `${home}/repositories/0` },
    isRunning,
  };
}

export async function upCommand(label: string, flags: TargetFlags): Promise<number> {
  const spec = parseTarget(label);
  const options = { ...flags, progress: terminalProgress() };
  checkOptions(spec, options);
  return interruptibly(false, options.progress, async () => {
    try {
      const server = await start(spec, options);
      process.stdout.write(
        Object.entries(server.variables)
          .map(([name, value]) => `${name}=${quote(value)}\n`)
          .join(''),
      );
      options.progress.note('appNG is up. Ctrl-C stops it and removes its files.');
      while (await server.isRunning()) await sleep(1_000);
      throw new TargetError('appNG has stopped by itself.', 'Start it again.');
    } finally {
      await Reaper.closeAll();
    }
  });
}
