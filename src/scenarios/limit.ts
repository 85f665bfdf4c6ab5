import { type Reply, STEP } from './client/reply.js';
import type { Conversation } from './conversation.js';
import type { Expect } from './expect.js';

export interface LimitSearch {
  /** Such as `the longest name of a subject`. `diff` pairs limits by it. */
  readonly what: string;
  /** The element and field whose length it is, such as `subject/name`. With it `diff` finds the requests of a client that are too long. */
  readonly field?: string;
  /** What the release is known to take. Less is a finding, and where it is exactly this, two requests tell. */
  readonly least: number;
  /** Nothing larger is tried. Default: twice `least`, and at least 1,024. */
  readonly ceiling?: number;
  /** Default: `characters`. */
  readonly unit?: string;
  /** Sends something of that size. Too large a one must be refused with 400 or 413. */
  attempt(size: number): Promise<Reply>;
}

/** Finds the largest size that the server accepts, and notes it for `diff`. */
export async function measureLimit(search: LimitSearch, conversation: Conversation, expect: Expect): Promise<number> {
  const { what, field, least, ceiling = Math.max(2 * least, 1_024), unit = 'characters' } = search;
  if (typeof what !== 'string' || !Number.isInteger(least) || typeof search.attempt !== 'function')
    throw new TypeError('limit() takes an object with what, least and attempt');
  const first = conversation.steps.length + 1;
  const accepts = async (size: number): Promise<boolean> => {
    const step = (await search.attempt(size))[STEP];
    step.expected ??= [step.succeeded || step.status === 413 ? step.status : 400];
    return step.succeeded;
  };

  // `taken` is accepted and `refused` is not.
  let [taken, refused] = [0, least];
  if (await accepts(least)) {
    [taken, refused] = [least, least + 1];
    if (least < ceiling && (await accepts(least + 1)))
      [taken, refused] = (await accepts(ceiling)) ? [ceiling, ceiling + 1] : [least + 1, ceiling];
  }
  while (refused - taken > 1) {
    const middle = Math.ceil((taken + refused) / 2);
    if (await accepts(middle)) taken = middle;
    else refused = middle;
  }

  const steps: [number, number] = [first, conversation.steps.length];
  conversation.limits.push({ what, field, value: taken, unit, isOpen: taken === ceiling, steps });
  expect(Math.min(taken, least), what).toMatch(least);
  return taken;
}
