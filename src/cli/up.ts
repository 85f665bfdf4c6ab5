import { setTimeout as sleep } from 'node:timers/promises';
import { TargetError, UsageError } from '../errors.js';
import { Reaper } from '../server/reaper/reaper.js';
import { checkOptions } from '../target/open.js';
import { findSecret } from '../target/secret.js';
import { parseTarget, type TargetSpec } from '../target/spec.js';
import type { TargetOptions } from '../target/target.js';
import { startThrowAwayWith } from '../target/throw-away.js';
import { interruptibly } from './interrupt.js';
import type { TargetFlags } from './options.js';
import { terminalProgress } from './terminal-progress.js';
import { printVariables } from './variables.js';

async function start(spec: TargetSpec, options: TargetOptions): Promise<{ isRunning(): Promise<boolean> }> {
  if (spec.kind === 'recording' || spec.kind === 'url')
    throw new UsageError(`${spec.label} cannot be started.`, 'Give jvm:RELEASE, docker:RELEASE or image:NAME.');
  if (spec.kind === 'image') {
    const server = await (await import('../target/image.js')).startImageWith(spec.image, options);
    printVariables(server.url, server);
    return server;
  }
  const server = await startThrowAwayWith(spec, options, findSecret(options.secretFile));
  printVariables(server.url, server);
  return server;
}

export async function upCommand(label: string, flags: TargetFlags): Promise<number> {
  const spec = parseTarget(label);
  const options = { ...flags, progress: terminalProgress() };
  checkOptions(spec, options);
  return interruptibly(undefined, options.progress, async () => {
    try {
      const server = await start(spec, options);
      options.progress.note('appNG is up. Ctrl-C stops it and removes its files.');
      while (await server.isRunning()) await sleep(1_000);
      throw new TargetError('appNG has stopped by itself.', 'Start it again.');
    } finally {
      await Reaper.closeAll();
    }
  });
}
