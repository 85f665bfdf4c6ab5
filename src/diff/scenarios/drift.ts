import type { Step } from '../../contract/checks/step.js';
import { isOwnName } from '../../contract/own-names.js';
import { segmentsOf } from '../../contract/route.js';
import type { Difference, Pair } from '../../results/changes/difference.js';
import { compareXml, type XmlDifference } from '../../util/xml/compare.js';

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

const isAsExpected = ({ expected, status }: Step): boolean => expected?.includes(status) ?? false;

/** Two recordings may come from different suites. What differs in their answers because it did in their requests is no change. */
export class OtherSuites {
  /** The fields that only one side has sent, and the pairs of values that were sent for the same field. */
  private readonly fields = new Set<string>();
  private readonly values = new Map<string, string>();
  /** Once an upload differs, nothing tells which values come from it. */
  hasOtherUploads = false;

  note({ old, new: now }: Pair): void {
    if (old.request.body.equals(now.request.body)) return;
    const [before, after] = [old.sent.reading?.root, now.sent.reading?.root];
    this.hasOtherUploads ||= old.route?.operation.request === 'multipart';
    if (!before || !after) return;
    for (const { kind, path, old: oldValue = '', new: newValue = '' } of compareXml(before, after)) {
      if (kind === 'changed') this.values.set(oldValue, newValue);
      else this.fields.add(path.at(-1) ?? '');
    }
  }

  explains({ kind, path, old = '', new: now }: XmlDifference): boolean {
    if (this.fields.has(path.at(-1) ?? '')) return true;
    const isOfPackage = this.hasOtherUploads && /^(package|application|role|permission|propert)/.test(path[0] ?? '');
    const asOtherwiseSent = [...this.values].some(([from, to]) =>
      from === '' ? old === '' && now === to : old.replaceAll(from, () => to) === now,
    );
    return kind === 'changed' && (isOfPackage || asOtherwiseSent);
  }

  /** Each side sent something else, and got the status that its own scenario wanted. */
  asksOtherwise({ old, new: now }: Pair): boolean {
    return (
      old.status !== now.status && !old.request.body.equals(now.request.body) && isAsExpected(old) && isAsExpected(now)
    );
  }
}
