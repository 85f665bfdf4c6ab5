import { headerOf } from '../../base/http/exchange.js';
import { show } from '../../base/text.js';
import type { Step } from '../../contract/checks/step.js';
import { type Reply, STEP } from './client/reply.js';
import type { Conversation } from './conversation.js';
import { type Mismatch, mismatches, type Pattern } from './pattern.js';

type Entry<T> = T extends readonly (infer Item)[] ? Item : never;

function report(
  conversation: Conversation,
  step: Step | undefined,
  message: string,
  { field, expected, received }: Mismatch,
): void {
  const mask = (text: string): string => conversation.stage.maskValue(text);
  const values = { expected: show(expected, mask), received: show(received, mask) };
  conversation.problems.push({
    check: 'expected-value',
    step,
    message: mask(message),
    field: field || undefined,
    ...values,
  });
}

/**
 * A failed expectation is noted and the scenario goes on, so that one defect does not hide the next. After a wrong
 * status the rest of the chain is passed over, since it would only repeat that.
 */
export class ReplyExpectation<T> {
  private readonly step: Step;

  constructor(
    private readonly reply: Reply<T>,
    private readonly conversation: Conversation,
  ) {
    this.step = reply[STEP];
  }

  /** Any of these. Only an exchange with an expected status counts for coverage. */
  toHaveStatus(...statuses: [number, ...number[]]): this {
    const { expected } = this.step;
    // A second expectation must not undo a failed one.
    if (!expected || expected.includes(this.step.status)) this.step.expected = statuses;
    return this;
  }

  toRedirectTo(url: string): this {
    return this.toHaveStatus(303).toHaveHeader('location', url);
  }

  /** `undefined` demands that the header is absent. */
  toHaveHeader(name: string, pattern: string | RegExp | undefined): this {
    return this.compare(`the header ${name.toLowerCase()}`, pattern, () =>
      headerOf(this.step.response, name.toLowerCase()),
    );
  }

  toMatch(pattern: Pattern<T>): this {
    return this.isMoot(true) ? this : this.compare('the answer', pattern, () => this.reply.data);
  }

  /** The list holds exactly one entry of that name, and it matches. */
  toList(entry: { readonly name: string } & Pattern<Entry<T>>): this {
    if (this.isMoot(true)) return this;
    const found = this.entriesNamed(entry.name);
    if (found.length === 1) return this.compare(`the entry ${entry.name}`, entry, () => found[0]);
    report(this.conversation, this.step, `${entry.name} is not listed once`, {
      field: '',
      expected: 1,
      received: found.length,
    });
    return this;
  }

  notToList(name: string): this {
    if (typeof name !== 'string') throw new TypeError('notToList() takes a name');
    const received = this.isMoot(true) ? 0 : this.entriesNamed(name).length;
    if (received > 0) report(this.conversation, this.step, `${name} is listed`, { field: '', expected: 0, received });
    return this;
  }

  private entriesNamed(name: string): unknown[] {
    const { data } = this.reply;
    if (!Array.isArray(data)) throw new TypeError(`${this.step.operation} does not answer with a list`);
    return data.filter((entry) => entry.name === name);
  }

  /** Whether a check has already something to say about this answer that makes a comparison pointless. */
  private isMoot(needsBody: boolean): boolean {
    const { expected, status, received } = this.step;
    return expected?.includes(status) === false || (needsBody && received.reading?.malformed !== undefined);
  }

  private compare(what: string, pattern: unknown, value: () => unknown): this {
    if (this.isMoot(false)) return this;
    for (const mismatch of mismatches(pattern, value(), (text) => this.conversation.stage.maskValue(text))) {
      report(
        this.conversation,
        this.step,
        `${mismatch.field ? `${mismatch.field} in ` : ''}${what} is not as expected`,
        mismatch,
      );
    }
    return this;
  }
}

export interface ValueExpectation<T> {
  toMatch(pattern: Pattern<T>): void;
}

export interface Expect {
  <T>(reply: Reply<T>): ReplyExpectation<T>;
  /** Any other value. `what` names it in the finding, which is laid at the latest exchange. */
  <T>(value: T, what: string): ValueExpectation<T>;
}

export function expectIn(conversation: Conversation, onUse: () => void): Expect {
  return ((subject: unknown, what?: string): ReplyExpectation<unknown> | ValueExpectation<unknown> => {
    onUse();
    if (subject instanceof Promise) throw new TypeError('expect() got a promise: await the call');
    if (what === undefined) {
      if (typeof subject !== 'object' || subject === null || !(STEP in subject))
        throw new TypeError('expect() takes a reply, or a value and its name');
      return new ReplyExpectation(subject as Reply, conversation);
    }
    return {
      toMatch(pattern: unknown): void {
        for (const mismatch of mismatches(pattern, subject, (text) => conversation.stage.maskValue(text))) {
          report(
            conversation,
            conversation.steps.at(-1),
            `${mismatch.field ? `${mismatch.field} in ` : ''}${what} is not as expected`,
            mismatch,
          );
        }
      },
    };
  }) as Expect;
}
