import { types } from 'node:util';
import type { Fault, Place } from '../contract/checks/problem.js';
import type { Step } from '../contract/checks/step.js';
import { plainValue } from '../util/text.js';
import { type Reply, STEP } from './client/reply.js';
import type { Conversation } from './conversation.js';
import { callSite } from './location.js';
import { mismatches, type Pattern } from './pattern.js';

type Entry<T> = T extends readonly (infer Item)[] ? Item : never;

/** One call of `expect`. It is complete once a matcher has run. */
class Expectation {
  constructor(protected readonly conversation: Conversation) {
    conversation.demandOpen();
    conversation.incomplete.set(this, callSite());
    conversation.expectations++;
  }

  /** Suites in JavaScript have no types, and a wrong argument could match anything. */
  protected complete(areArgumentsRight: boolean, usage: string): void {
    if (!areArgumentsRight) throw new TypeError(usage);
    this.conversation.incomplete.delete(this);
  }

  protected report(step: Step | undefined, fault: Fault): void {
    const masked = (value: unknown): unknown => plainValue(value, (text) => this.conversation.stage.maskValue(text));
    const { kind, place, expected, received } = fault;
    this.conversation.problems.push({
      kind,
      step,
      place: masked(place) as Place,
      expected: masked(expected),
      received: masked(received),
    });
  }

  protected compare(step: Step | undefined, place: Place, pattern: unknown, value: unknown): this {
    for (const { field, ...values } of mismatches(pattern, value, (text) => this.conversation.stage.maskValue(text)))
      this.report(step, { kind: 'wrong-value', place: { ...place, field: field || undefined }, ...values });
    return this;
  }
}

/**
 * A failed expectation is noted and the scenario goes on, so that one defect does not hide the next. After a wrong
 * status the rest of the chain is passed over, since it would only repeat that.
 */
export class ReplyExpectation<T> extends Expectation {
  private readonly step: Step;

  constructor(
    private readonly reply: Reply<T>,
    conversation: Conversation,
  ) {
    super(conversation);
    this.step = reply[STEP];
  }

  /** Any of these. Only an exchange with an expected status counts for coverage. */
  toHaveStatus(...statuses: [number, ...number[]]): this {
    this.complete(statuses.length > 0 && statuses.every(Number.isInteger), 'toHaveStatus() takes one or more numbers');
    // A second expectation must not undo a failed one.
    if (!this.step.isUnexpected) this.step.expected = statuses;
    return this;
  }

  toRedirectTo(url: string): this {
    this.complete(typeof url === 'string' || types.isRegExp(url), 'toRedirectTo() takes a URL');
    return this.toHaveStatus(303).toHaveHeader('location', url);
  }

  /** `undefined` demands that the header is absent. */
  toHaveHeader(...given: [name: string, pattern: string | RegExp | undefined]): this {
    const [name, pattern] = given;
    this.complete(typeof name === 'string' && given.length === 2, 'toHaveHeader() takes a name and a pattern');
    const place = { header: name.toLowerCase() };
    return this.step.isUnexpected ? this : this.compare(this.step, place, pattern, this.reply.header(name));
  }

  toMatch(pattern: Pattern<T>): this {
    this.complete(
      typeof pattern === 'object' && !types.isRegExp(pattern),
      'toMatch() on a reply takes an object or an array',
    );
    return this.isMoot ? this : this.compare(this.step, {}, pattern, this.reply.data);
  }

  /** The list holds exactly one entry of that name, and it matches. */
  toList(entry: { readonly name: string } & Pattern<Entry<T>>): this {
    this.complete(typeof entry?.name === 'string', 'toList() takes an object with a name');
    if (this.isMoot) return this;
    const [found, place] = [this.entriesNamed(entry.name), { entry: entry.name }];
    if (found.length === 1) return this.compare(this.step, place, entry, found[0]);
    this.report(this.step, { kind: 'not-listed-once', place, expected: 1, received: found.length });
    return this;
  }

  notToList(name: string): this {
    this.complete(typeof name === 'string', 'notToList() takes a name');
    const received = this.isMoot ? 0 : this.entriesNamed(name).length;
    if (received > 0) this.report(this.step, { kind: 'listed', place: { entry: name }, expected: 0, received });
    return this;
  }

  private entriesNamed(name: string): unknown[] {
    const { data } = this.reply;
    if (!Array.isArray(data)) throw new TypeError(`${this.step.operation} does not answer with a list`);
    return data.filter((entry) => entry.name === name);
  }

  /** A check has already something to say about this answer that makes a look into its body pointless. */
  private get isMoot(): boolean {
    return this.step.isUnexpected || this.step.received.form === 'malformed';
  }
}

export class ValueExpectation<T> extends Expectation {
  constructor(
    private readonly value: T,
    private readonly subject: string,
    conversation: Conversation,
  ) {
    super(conversation);
  }

  toMatch(...given: [pattern: Pattern<T>]): void {
    this.complete(given.length === 1, 'toMatch() takes one pattern');
    this.compare(this.conversation.steps.at(-1), { subject: this.subject }, given[0], this.value);
  }
}

export interface Expect {
  <T>(reply: Reply<T>): ReplyExpectation<T>;
  /** Any other value. `what` names it in the finding, which is laid at the latest exchange. */
  <T>(value: T, what: string): ValueExpectation<T>;
}

export function expectIn(conversation: Conversation): Expect {
  return ((subject: unknown, what?: string): Expectation => {
    if (subject instanceof Promise) throw new TypeError('expect() got a promise: await the call');
    if (typeof what === 'string') return new ValueExpectation(subject, what, conversation);
    if (what !== undefined || typeof subject !== 'object' || subject === null || !(STEP in subject))
      throw new TypeError('expect() takes a reply, or a value and its name');
    return new ReplyExpectation(subject as Reply, conversation);
  }) as Expect;
}
