import type { Step } from '../../../contract/checks/step.js';
import { isOwnName } from '../../../contract/own-names.js';
import { segmentsOf } from '../../../contract/route.js';
import type { Difference, Pair } from '../difference.js';

/** What a write is about: the innermost thing that the scenario named, or else its path. */
function subjectOf({ request, sent }: Step): string {
  const uploaded = /filename="(.+?)-\d+\.\d/.exec(sent.text)?.[1];
  return (
    [...(segmentsOf(request.path) ?? []), sent.name, uploaded].findLast(isOwnName) ??
    sent.name ??
    uploaded ??
    request.path.replace(/\/?(\?.*)?$/, '')
  );
}

function mentions({ old, new: now }: Pair, subject: string): boolean {
  const texts = [old, now].flatMap(({ request, sent, received }) => [
    segmentsOf(request.path)?.join('/') ?? '',
    request.path,
    sent.text,
    received.text,
  ]);
  return texts.some((text) =>
    text
      .split(subject)
      .slice(1)
      .some((rest) => !/^[\w-]/.test(rest)),
  );
}

/** After a write that went differently the two servers hold different things, and what follows from that is no change. */
export class Drift {
  /** Written on one side only. */
  private readonly lopsided = new Set<string>();
  /** Written on both, with other values. */
  private readonly unlike = new Set<string>();

  note({ old, new: now }: Pair, differences: readonly Difference[]): void {
    if (now.request.method === 'GET' || now.operation === 'POST /') return;
    if (old.succeeded !== now.succeeded) this.lopsided.add(subjectOf(now));
    else if (now.succeeded && differences.some(({ aspect }) => aspect === 'value' || aspect === 'effect'))
      this.unlike.add(subjectOf(now));
  }

  explains(pair: Pair, { aspect }: Difference): boolean {
    if (aspect === undefined) return false;
    const isOfContent =
      aspect === 'value' || (aspect === 'status' && [pair.old, pair.new].some(({ status }) => status === 404));
    return [...this.lopsided, ...(isOfContent ? this.unlike : [])].some((subject) => mentions(pair, subject));
  }
}
