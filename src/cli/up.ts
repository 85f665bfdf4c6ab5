import { setTimeout as sleep } from 'node:timers/promises';
import { TargetError, UsageError } from '../base/errors.js';
import { Reaper } from '../connect/server/reaper/reaper.js';
import { startThrowAwayWith } from '../drive/targets/of-war.js';
import { checkOptions } from '../drive/targets/open.js';
import { findSecret } from '../drive/targets/shared-secret.js';
import { parseTarget, type TargetSpec } from '../drive/targets/spec.js';
import type { TargetOptions } from '../drive/targets/target.js';
import { interruptibly } from './interrupt.js';
import { printVariables } from './variables.js';

async function start(spec: TargetSpec, options: TargetOptions): Promise<{ isRunning(): Promise<boolean> }> {
  if (spec.kind === 'recording' || spec.kind === 'url')
    throw new UsageError(`${spec.label} cannot be started.`, 'Give jvm:RELEASE, docker:RELEASE or image:NAME.');
  if (spec.kind === 'image') {
    const server = await (await import('../drive/targets/of-image.js')).startImageWith(spec.image, options);
    printVariables(server.url, server);
    return server;
  }
  const server = await startThrowAwayWith(spec, options, findSecret(options.secretFile));
  printVariables(server.url, server);
  return server;
}

export async function upCommand(label: string, options: TargetOptions): Promise<number> {
  const spec = parseTarget(label);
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
