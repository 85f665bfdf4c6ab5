import { endWith, Signalled } from '../results/gate/exit-code.js';
import type { Verdict } from '../results/gate/gate.js';
import { HarnessError, UsageError } from '../util/errors.js';
import { printable } from '../util/text.js';
import { demandPrinted, printError } from './output.js';

const isSystemError = (error: unknown): error is NodeJS.ErrnoException => error instanceof Error && 'syscall' in error;

function tell(error: unknown): void {
  const start = process.stderr.isTTY ? '\r\x1b[K' : '';
  const say = (message: string, remedy: string): void =>
    printError(`${start}${printable(`error: ${message}\n${remedy}\n`)}`);
  if (error instanceof HarnessError) say(error.message, error.remedy);
  else if (isSystemError(error)) say(error.message, 'Check the path, its permissions and the free disk space.');
  else if (!(error instanceof Signalled))
    say(error instanceof Error ? (error.stack ?? error.message) : String(error), 'This is a bug in appng-contract.');
}

function fail(error: unknown): void {
  tell(error);
  endWith({ error });
}

/** Runs a command, and ends as its verdict or its failure demands. Only a bug of the harness shows a stack trace. */
export async function runCommand(command: () => Promise<Verdict | undefined>): Promise<void> {
  const endedEarly = (code: number): void => {
    if (code === 0)
      fail(new UsageError('The process was ended before the run was.', 'Take process.exit() out of the suites.'));
  };
  process.once('exit', endedEarly);
  try {
    const verdict = await command();
    await demandPrinted();
    endWith({ verdict });
  } catch (error) {
    fail(error);
  } finally {
    process.off('exit', endedEarly);
  }
}
