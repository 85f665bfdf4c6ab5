import { exceptionTextInErrorPage } from '../../base/http/error-page.js';
import { blamedOperation, type Place, type Problem } from '../../contract/checks/problem.js';
import type { Step } from '../../contract/checks/step.js';
import type { Contract } from '../../contract/contract.js';
import { type Defect, fits, type Sign } from '../../contract/defects/defect.js';
import { CIRCUMSTANCES } from './circumstances.js';

/** Where a problem showed. */
export interface Scene {
  readonly scenario: string;
  readonly steps: readonly Step[];
  /** Where it is known. */
  readonly database: string | undefined;
}

function fitsCircumstance({ circumstance, frame }: Sign, { step, exception }: Problem, { steps }: Scene): boolean {
  if (!circumstance || !step) return circumstance === undefined;
  const holds = CIRCUMSTANCES[circumstance](step, steps.slice(0, step.number - 1));
  if (holds || frame === undefined) return Boolean(holds);
  const [listed, thrown] = [frame.split('.'), exception?.frame?.split('.') ?? []];
  const same = listed.filter((name, place) => name === thrown[place]).length;
  // Where the exchanges cannot tell, the class or the method may have been renamed.
  return same >= (holds === undefined ? 1 : listed.length);
}

/** The known defect that does what the problem shows, with the sign that tells it. */
export function recognise(
  defects: readonly Defect[],
  contract: Contract,
  problem: Problem,
  scene: Scene,
): { readonly defect: Defect; readonly sign: Sign } | undefined {
  const { kind, place = {}, expected, received, status, exception, step } = problem;
  const showsAs = (sign: Sign): boolean =>
    sign.kind === kind &&
    fits(sign.operation, blamedOperation(problem)) &&
    fits(sign.scenario, scene.scenario) &&
    Object.entries(sign.place ?? {}).every(([part, matcher]) => fits(matcher, place[part as keyof Place])) &&
    fits(sign.expected, expected) &&
    fits(sign.received, received) &&
    fits(sign.status, status) &&
    (sign.exception?.(exception) ?? true) &&
    contract.is(sign.releases) &&
    (!sign.exceptionText || sign.exceptionText.test(exceptionTextInErrorPage(step?.received.text ?? ''))) &&
    fitsCircumstance(sign, problem, scene);
  for (const defect of defects) {
    const isPossible = scene.database === undefined || defect.databases?.includes(scene.database) !== false;
    const sign = defect.signs.find((each) => (isPossible || each.onAnyDatabase) && showsAs(each));
    if (sign) return { defect, sign };
  }
  return undefined;
}
