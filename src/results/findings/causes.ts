import { isGeneral } from '../../contract/checks/problem.js';
import { DEFECT_SEVERITIES } from '../../contract/defects/defect.js';
import { grouped, unique } from '../../util/lists.js';
import type { JudgedFinding } from '../format/judged.js';

const SEVERITY_ORDER: readonly (string | undefined)[] = [...DEFECT_SEVERITIES, undefined];

/** Two findings that share one of these have one cause. */
function signaturesOf({ back, frames: [frame] = [], operation, fault, occurrences }: JudgedFinding): string[] {
  const { kind, place = {}, expected, received, exception } = fault;
  if (frame) return [...(back ? [`back ${back.id}`] : []), `thrown ${exception?.type} ${frame.method} ${frame.line}`];
  const [first] = occurrences;
  const what = typeof received === 'number' ? [expected, received] : [place.path?.replace(/\[\d+\]/g, ''), place.field];
  const isLocal = !isGeneral(fault) && kind !== 'server-error';
  return [
    ...(back ? [`back ${back.id}`] : []),
    JSON.stringify([isLocal || kind === 'server-error' ? operation : '', kind, what, place.subject, place.header]),
    ...(first?.step === undefined || !isLocal ? [] : [`at ${first.scenario} ${first.step}`]),
    // After one wrong answer, a resource is no longer as its scenario takes it to be.
    ...(isLocal && typeof received === 'number' && occurrences.every(({ scenario }) => scenario === first?.scenario)
      ? [`on ${first?.scenario} ${operation.split(' ')[1]}`]
      : []),
  ];
}

/** Gives each new finding the one that it is shown under. `suspectOf` names the changed code that most likely broke it. */
export function withCauses(
  findings: readonly JudgedFinding[],
  suspectOf: (finding: JudgedFinding) => string | undefined = () => undefined,
): JudgedFinding[] {
  const fresh = findings.filter(({ known }) => !known);
  const groups = new Map(fresh.map((finding) => [finding, [finding]]));
  const backsIn = (group: readonly JudgedFinding[]): string[] => unique(group.flatMap(({ back }) => back?.id ?? []));
  const join = (members: readonly JudgedFinding[]): void => {
    const joined = unique(members.flatMap((member) => groups.get(member) ?? []));
    // Two defects that are back are two causes, whatever else they share.
    if (backsIn(joined).length < 2) for (const member of joined) groups.set(member, joined);
  };
  const signatures = fresh.flatMap((finding) => signaturesOf(finding).map((signature) => ({ signature, finding })));
  for (const same of grouped(signatures, ({ signature }) => signature).values())
    join(same.map(({ finding }) => finding));
  // A suspect is a guess, so only the first finding of a cause is asked for one.
  const firsts = fresh.filter(
    (finding) => !finding.frames && fresh.find((each) => groups.get(each) === groups.get(finding)) === finding,
  );
  for (const [suspect, same] of grouped(firsts, (finding) => suspectOf(finding) ?? '')) if (suspect) join(same);

  const rank = (finding: JudgedFinding): number =>
    SEVERITY_ORDER.indexOf(finding.severity) * fresh.length + fresh.indexOf(finding);
  return findings.map((finding) => {
    const [leader] = groups.get(finding)?.toSorted((left, right) => rank(left) - rank(right)) ?? [];
    return { ...finding, sameCauseAs: leader === finding ? undefined : leader?.id };
  });
}
