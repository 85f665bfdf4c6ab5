import { blamedOperation, type Place, type Problem } from '../../contract/checks/problem.js';
import type { Fields, Step } from '../../contract/checks/step.js';
import type { Contract } from '../../contract/contract.js';
import { type Defect, fits, type Signature } from '../../contract/defects/defect.js';
import { exceptionTextInErrorPage } from '../../util/http/error-page.js';
import { CIRCUMSTANCES } from './circumstances.js';

/** Where a problem showed. */
export interface Scene {
  readonly scenario: string;
  readonly steps: readonly Step[];
  /** Where it is known. */
  readonly database: string | undefined;
}

function fitsCircumstance({ circumstance, frame }: Signature, { step, exception }: Problem, { steps }: Scene): boolean {
  if (!circumstance || !step) return circumstance === undefined;
  const holds = CIRCUMSTANCES[circumstance](step, steps.slice(0, step.number - 1));
  if (holds || frame === undefined) return Boolean(holds);
  const [listed, thrown] = [frame.split('.'), exception?.frame?.split('.') ?? []];
  const same = listed.filter((name, place) => name === thrown[place]).length;
  // Where the exchanges cannot tell, the class or the method may have been renamed.
  return same >= (holds === undefined ? 1 : listed.length);
}

/** The known defect that does what the problem shows, with the signature that tells it. */
export function recognise(
  defects: readonly Defect[],
  contract: Contract,
  problem: Problem,
  scene: Scene,
): { readonly defect: Defect; readonly signature: Signature } | undefined {
  const { kind, place = {}, expected, received, status, exception, step, cause } = problem;
  const showsAs = (signature: Signature): boolean =>
    signature.kind === kind &&
    fits(signature.operation, blamedOperation(problem)) &&
    fits(signature.scenario, scene.scenario) &&
    Object.entries(signature.place ?? {}).every(([part, matcher]) => fits(matcher, place[part as keyof Place])) &&
    fits(signature.expected, expected) &&
    fits(signature.received, received) &&
    fits(signature.status, status) &&
    (signature.exception?.(exception) ?? true) &&
    (signature.written?.((cause?.sent.value ?? {}) as Fields) ?? true) &&
    contract.mayHave(signature.releases) &&
    (!signature.exceptionText || signature.exceptionText.test(exceptionTextInErrorPage(step?.received.text ?? ''))) &&
    fitsCircumstance(signature, problem, scene);
  for (const defect of defects) {
    const isPossible = scene.database === undefined || defect.databases?.includes(scene.database) !== false;
    const signature = defect.signatures.find((each) => (isPossible || each.onAnyDatabase) && showsAs(each));
    if (signature) return { defect, signature };
  }
  return undefined;
}
