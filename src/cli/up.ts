import { setTimeout as sleep } from 'node:timers/promises';
import type { Verdict } from '../results/gate/gate.js';
import { Reaper } from '../server/reaper/reaper.js';
import { parseTarget } from '../targets/spec.js';
import type { TargetOptions } from '../targets/target.js';
import { startServer } from '../targets/upstream.js';
import { TargetError } from '../util/errors.js';
import { interruptibly } from './interrupt.js';
import { printVariables } from './variables.js';

export async function upCommand(label: string, options: TargetOptions): Promise<Verdict> {
  return interruptibly(undefined, options.progress, async () => {
    try {
      const server = await startServer(parseTarget(label), options);
      printVariables(server.url, server);
      options.progress.note('appNG is up. Ctrl-C stops it and removes its files.');
      while (await server.isRunning()) await sleep(1_000);
      throw new TargetError('appNG has stopped by itself.', 'Start it again.');
    } finally {
      await Reaper.closeAll();
    }
  });
}
