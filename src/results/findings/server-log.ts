import type { Problem } from '../../contract/checks/problem.js';
import type { Step } from '../../contract/checks/step.js';
import { framesOfCause } from '../../util/http/error-page.js';
import { shorten } from '../../util/text.js';
import type { Finding } from '../format/result.js';

const SHOWN_LINES = 30;
const LINE_CHARACTERS = 400;
/** Of the indented lines, appNG's own frames count, and the reasons why a value was refused. */
const TELLING = /^\S|^\tat org\.appng\.(?!.*CGLIB)|^\tConstraintViolation/;
/** A usual run logs a tenth of this. */
const LONGEST_LOG = 64 * 1024 ** 2;

/** Where in the Java a problem arose, and what the server logged about it. */
export function tracesOf({ step, cause }: Problem): Pick<Finding, 'frames' | 'log'> {
  const log = [cause === step ? undefined : cause, step].map((each) => each?.readLog?.() ?? '').join('');
  const texts = step && step.status >= 500 ? [step.received.text, step.readLog?.() ?? ''] : [];
  const lines = log.split(/\r?\n/).filter((line) => TELLING.test(line));
  const shown = lines.length > SHOWN_LINES ? [...lines.slice(0, SHOWN_LINES), '…'] : lines;
  return {
    frames: texts.map(framesOfCause).find((frames) => frames.length > 0),
    log: shown.map((line) => shorten(line, LINE_CHARACTERS)).join('\n') || undefined,
  };
}

/** The masked log of a run's servers, with the request that each piece belongs to. */
export class ServerLog {
  private readonly pieces: string[] = [];
  private length = 0;

  get text(): string {
    return this.pieces.join('');
  }

  add(heading: string, log: string | undefined): void {
    if (!log || this.length > LONGEST_LOG) return;
    this.length += log.length;
    this.pieces.push(
      `--- ${heading}\n${log.trimEnd()}\n${this.length > LONGEST_LOG ? '--- The rest is left out\n' : ''}`,
    );
  }

  addSteps(scenario: string, steps: readonly Step[]): void {
    for (const { number, request, status, readLog } of steps)
      this.add(`${scenario}, step ${number}: ${request.method} ${request.path} ${status}`, readLog?.());
  }
}
