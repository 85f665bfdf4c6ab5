import { HarnessError } from '../base/errors.js';
import { printable } from '../base/text.js';
import { printError } from './output.js';

const isSystemError = (error: unknown): error is NodeJS.ErrnoException => error instanceof Error && 'syscall' in error;

/** Runs a command and turns its result or failure into the exit code. Only a bug of the harness shows a stack trace. */
export async function runCommand(command: () => Promise<number>): Promise<void> {
  const endedEarly = (code: number): void => {
    if (code !== 0) return;
    printError('error: The process was ended before the run was.\nTake process.exit() out of the suites.\n');
    process.exitCode = 2;
  };
  process.once('exit', endedEarly);
  try {
    process.exitCode = await command();
  } catch (error) {
    const start = process.stderr.isTTY ? '\r\x1b[K' : '';
    const say = (message: string, remedy: string): void =>
      printError(`${start}${printable(`error: ${message}\n${remedy}\n`)}`);
    process.exitCode = error instanceof HarnessError ? error.exitCode : 2;
    if (error instanceof HarnessError) say(error.message, error.remedy);
    else if (isSystemError(error)) say(error.message, 'Check the path, its permissions and the free disk space.');
    else
      say(error instanceof Error ? (error.stack ?? error.message) : String(error), 'This is a bug in appng-contract.');
  } finally {
    process.off('exit', endedEarly);
  }
}
