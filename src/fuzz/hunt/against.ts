import { compareTranscripts } from '../../diff/scenarios/compare-scenario.js';
import { isListedFor } from '../../diff/scenarios/explain.js';
import { compareSchemas } from '../../diff/schemas/compare-schemas.js';
import { changesOf, type Sighting } from '../../results/changes/changes.js';
import { Findings } from '../../results/findings/findings.js';
import type { JudgedChange } from '../../results/format/judged.js';
import { Rules } from '../../results/gate/accept.js';
import { causeText } from '../../results/ids/change-ids.js';
import { type Transcript, transcriptOf } from '../../runs/side.js';
import { runOfSteps } from '../../scenarios/scenario.js';
import type { Target } from '../../targets/target.js';
import type { Case } from '../case.js';
import type { Run, Session } from '../send/session.js';
import { scenarioOf } from './tally.js';

/** Of one cause. More would only fill the memory. */
const KEPT_SIGHTINGS = 3;

function transcriptOn(target: Target, { sent, steps, roles, problems }: Run): Transcript {
  const [findings, { database }] = [new Findings(target), target.origin];
  const removals = new Set(steps.filter((step) => roles.get(step) === 'tidy'));
  const shown = problems.map((problem) => findings.add(scenarioOf(problem, sent), problem, { steps, database }));
  return transcriptOf({ ...runOfSteps(steps, problems, { removals, complete: true }), database }, shown);
}

/** Sends each case to a second server too, and notes where that answers otherwise. */
export class Opponent {
  private readonly sightings = new Map<string, Sighting[]>();
  private readonly rules = new Rules();
  private readonly schemas: ReturnType<typeof compareSchemas>;

  constructor(
    private readonly first: Target,
    readonly session: Session,
  ) {
    this.schemas = compareSchemas(first.standard.schema.model, session.target.standard.schema.model);
  }

  get changes(): JudgedChange[] {
    return changesOf([...this.sightings.values()].flat(), this.rules, this.session.target.url);
  }

  async compare(fuzzCase: Case, id: string, run: Run): Promise<void> {
    const other = await this.session.run(fuzzCase, id);
    // What earlier cases left in the lists is no more the release's than a user's own data.
    const shared = { schemas: this.schemas, rules: this.rules, hasForeignContent: true, isLatent: isListedFor };
    const [old, now] = [transcriptOn(this.first, run), transcriptOn(this.session.target, other)];
    const { sightings } = compareTranscripts(`fuzz/${fuzzCase.phase}`, old, now, shared);
    for (const sighting of sightings) {
      const cause = causeText(sighting.difference);
      const kept = this.sightings.get(cause) ?? [];
      if (kept.length < KEPT_SIGHTINGS) this.sightings.set(cause, [...kept, sighting]);
    }
  }
}
