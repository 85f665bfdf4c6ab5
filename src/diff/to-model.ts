import type { Step } from '../contract/checks/step.js';
import { withoutRealArchives } from '../mask/binary.js';
import { Masker } from '../mask/masker.js';
import { SECRET, SESSION } from '../mask/placeholders.js';
import type { SecretNames } from '../mask/secret-names.js';
import { noSessions } from '../model/admission.js';
import { editionOf } from '../model/edition.js';
import type { Memory } from '../model/model.js';
import { Model } from '../model/model.js';
import type { ChangeGate } from '../results/changes/diff-result.js';
import type { JudgedDiff } from '../results/format/judged.js';
import type { Side, Transcript } from '../runs/side.js';
import type { Stage } from '../scenarios/stage.js';
import { WITHOUT_SERVER } from '../scenarios/stage.js';
import { TRAFFIC } from '../store/holding.js';
import type { Target } from '../targets/target.js';
import { isRead } from '../util/http/exchange.js';
import { ownAnswer } from '../util/http/listen.js';
import { grouped } from '../util/lists.js';
import { diffSides } from './scenarios/compare-sides.js';

const DECLINED = 501;

/** A release's model, met as a fresh server that the harness has started. */
function modelStage(release: string, secretNames: SecretNames | undefined): Stage {
  const model = new Model(editionOf(release), { secret: SECRET, hasFolder: () => true });
  const masker = new Masker(secretNames);
  let memory: Memory = { state: editionOf(release).fresh, sessions: noSessions('') };
  return {
    ...WITHOUT_SERVER,
    database: 'hsql',
    isStarted: true,
    async exchange(original) {
      const [request, revealed] = [masker.maskRequest(withoutRealArchives(original)), masker.reveal(original)];
      const isOwn = original.headers.cookie === SESSION;
      const result = isOwn ? model.answerAdmitted(memory.state, revealed) : model.answer(memory, revealed);
      memory = { state: result.state, sessions: isOwn ? memory.sessions : result.sessions };
      const answer = 'response' in result ? result.response : ownAnswer(DECLINED, 'miss', result.notModelled);
      return { request, response: masker.maskResponse(answer, request) };
    },
    maskValue: (value) => masker.maskValue(value),
    finish: (): void => {},
  };
}

/** The model of a recording's release in the place of that recording. */
export function modelled(recording: Target, secretNames: SecretNames | undefined): Target {
  const stage = (): Stage => modelStage(recording.origin.release, secretNames);
  return { ...recording, stage, omit: () => undefined, makingOf: undefined, isShipped: false };
}

/** By the number of a step, why it was not checked. After a write that the model declines, its state is no longer the server's. */
function declinedAmong(steps: readonly Step[]): Map<number, string> {
  const reasons = new Map<number, string>();
  let isAdrift = false;
  for (const { number, status, request, operation } of steps) {
    if (status === DECLINED) reasons.set(number, `the model does not cover this ${operation}`);
    else if (isAdrift) reasons.set(number, 'they follow a write that the model does not cover');
    isAdrift ||= status === DECLINED && !isRead(request);
  }
  return reasons;
}

/** What changes for a client's traffic, by the answers of a model. */
export function diffWithModel(traffic: Side, model: Side, gate: ChangeGate): JudgedDiff {
  const declined = declinedAmong(model.transcripts.get(TRAFFIC)?.steps ?? []);
  const answered = (side: Side): Side => {
    const own = side.transcripts.get(TRAFFIC) as Transcript;
    const steps = own.steps.filter(({ number }) => !declined.has(number));
    return { ...side, transcripts: new Map([[TRAFFIC, { ...own, steps }]]) };
  };
  const gaps = [...grouped(declined.values(), String)].map(([reason, { length: steps }]) => ({
    ...{ scenario: TRAFFIC, steps, reason },
    ...{ remedy: 'Compare with a jvm: target.', required: true },
  }));
  const note = `The answers are those of the model of ${model.result.release}. A jvm: target gives the server's own.`;
  const sides = [answered(traffic), { ...answered(model), notes: [note, ...model.notes] }] as const;
  return { ...diffSides(...sides, gate, { mayBeEmpty: true, unasked: gaps }), inferred: true };
}
