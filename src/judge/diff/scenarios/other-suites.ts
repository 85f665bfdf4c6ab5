import { compareXml, type XmlDifference } from '../../../base/xml/compare.js';
import type { Step } from '../../../contract/checks/step.js';
import type { Pair } from '../difference.js';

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
