import { checkFor } from '../../contract/checks/kinds.js';
import { symptomOf } from '../../results/ids/finding-ids.js';
import type { Progress } from '../../util/progress.js';
import { count } from '../../util/text.js';
import type { Case, Draft, Generator } from '../case.js';
import { Stream } from '../generate/stream.js';
import type { Saved } from '../save/finding-file.js';
import type { Log } from '../save/log.js';
import type { Run, Session } from '../send/session.js';
import type { Opponent } from './against.js';
import { signatureOf, type Tally } from './tally.js';

/** Each try is a run against the server, so shrinking ends after this many. */
const SHRINK_TRIES = 40;
/** A longer case counts as several tries. */
const CALLS_OF_A_TRY = 30;

export interface HuntOptions {
  readonly seed: number;
  /** Cases for each generator. Without it, `seconds` ends the run. */
  readonly runs?: number;
  readonly seconds: number;
  readonly signal: AbortSignal;
  readonly progress: Progress;
  readonly opponent?: Opponent;
  readonly log?: Log;
  save(saved: Saved): void;
}

/** Sends cases, and turns what they show into shrunk and confirmed findings. */
export class Hunt {
  /** Faults that a second run did not show. They are dropped. */
  unconfirmed = 0;
  /** Saved findings that were not tried, or whose set-up failed. They are not known to be fixed. */
  readonly untried = new Set<Saved>();
  private deadline = Number.POSITIVE_INFINITY;

  constructor(
    private readonly session: Session,
    private readonly tally: Tally,
    private readonly options: HuntOptions,
  ) {}

  private get isOver(): boolean {
    return this.options.signal.aborted || performance.now() > this.deadline;
  }

  async search(generators: readonly Generator[]): Promise<void> {
    const { seed, runs, seconds, progress } = this.options;
    if (runs === undefined) this.deadline = performance.now() + seconds * 1000;
    const open = generators.map((generator) => new Stream(generator, seed));
    for (let cases = 1; open.length > 0 && !this.isOver; cases++) {
      const stream =
        runs === undefined
          ? open.reduce((best, other) => (other.promise > best.promise ? other : best))
          : (open[0] as Stream);

      const draft = stream.next();
      progress.status(`${count(cases, 'case')}, ${stream.generator.operation}`);
      const [start, sending] = [performance.now(), stream.seconds];
      if (draft) await this.attempt(stream, draft, `${stream.key} ${++stream.cases}`);
      // On a slow server, shrinking one early fault could use up the time before most operations have had a case.
      if (open.some((other) => other.cases === 0))
        this.deadline += performance.now() - start - (stream.seconds - sending) * 1000;

      if (!draft || stream.cases === runs) open.splice(open.indexOf(stream), 1);
    }
    progress.status('');
  }

  /** Runs saved findings again, and returns those that no longer show. */
  async repeat(all: readonly Saved[]): Promise<Saved[]> {
    const missing = await this.missingOf(all, 'first');
    if (missing.length === 0) return missing;
    // Some faults depend on the ids that the shared fixtures happen to have, so one miss does not prove a fix.
    await this.session.removeFixtures();
    return this.missingOf(missing, 'second');
  }

  private async missingOf(all: readonly Saved[], round: string): Promise<Saved[]> {
    const gone: Saved[] = [];
    for (const saved of all) {
      this.untried.add(saved);
      if (this.isOver) continue;
      // A server that stays may still hold what the last replay could not remove.
      const run = await this.send(saved.case, `${saved.id} ${this.options.seed} ${round}`);
      const isShown = this.keep(saved.case, run, saved.symptom);
      // A fault in the set-up itself is found above; where that was refused, the case proves nothing.
      if (!isShown && ![...run.roles.values()].includes('probe')) continue;
      this.untried.delete(saved);
      if (!isShown) gone.push(saved);
    }
    return gone;
  }

  private async send(fuzzCase: Case, id: string): Promise<Run> {
    const run = await this.session.run(fuzzCase, id);
    this.tally.count(run);
    this.options.log?.add(run);
    await this.options.opponent?.compare(fuzzCase, id, run);
    return run;
  }

  private async attempt(stream: Stream, draft: Draft, id: string): Promise<void> {
    const start = performance.now();
    const run = await this.send(draft.case, id);
    // Shrinking is not counted, or a stream would be starved for finding something.
    stream.seconds += (performance.now() - start) / 1000;
    const probe = run.steps.findLast((step) => run.roles.get(step) === 'probe');
    const ofProbe = run.problems.filter(
      ({ step, kind }) => step === probe && ['server-error', 'no-answer', 'wrong-status'].includes(kind),
    );
    const symptoms = [...new Set(run.problems.map(symptomOf))];
    stream.observe(draft.case, [probe?.status, ...symptoms].join(), ofProbe.length > 0);
    const isSmallest = draft.case.phase === 'boundary';
    for (const [place, problem] of run.problems.entries()) {
      const [symptom, signature] = [symptomOf(problem), signatureOf(problem, draft.case)];
      // A symptom that a plain request shows too is not the fault of any departure from it.
      const isKnown =
        stream.signatures.has(signature) || stream.signatures.has(isSmallest ? `plain ${symptom}` : symptom);
      // A fault that has shown is followed up even when the time is over, or the run would pass without it.
      if (isKnown || this.options.signal.aborted) continue;
      const smallest = isSmallest
        ? draft
        : await this.shrink(draft, symptom, `${id} ${place}`, 0, problem.step?.number);
      if (this.options.signal.aborted) return;
      for (const seen of [symptom, signature, ...(smallest.case.traits.length === 0 ? [`plain ${symptom}`] : [])])
        stream.signatures.add(seen);
      const again = await this.session.run(smallest.case, `${id} ${place} again`);
      if (!this.keep(smallest.case, again, symptom)) this.drop(symptom);
      // A wrong link keeps no case from going on, so what led to it is still worth sending.
      else if (checkFor(problem) !== 'links') stream.blame(smallest.case);
    }
  }

  private drop(symptom: string): void {
    this.unconfirmed++;
    this.options.log?.dropped.push(symptom);
  }

  private async shrink(draft: Draft, symptom: string, id: string, tries: number, call?: number): Promise<Draft> {
    let made = tries;
    for (const simpler of draft.simpler(symptom, call)) {
      made += Math.ceil(simpler.case.calls.length / CALLS_OF_A_TRY);
      if (made > SHRINK_TRIES || this.options.signal.aborted) break;
      const { problems } = await this.session.run(simpler.case, `${id} ${made}`);
      if (problems.some((problem) => symptomOf(problem) === symptom)) return this.shrink(simpler, symptom, id, made);
    }
    return draft;
  }

  /** Reports and saves the finding, if the run shows it. */
  private keep(fuzzCase: Case, run: Run, symptom: string): boolean {
    const problem = run.problems.find((each) => symptomOf(each) === symptom);
    const finding = problem && this.tally.report(problem, run);
    if (problem) this.options.log?.add(run, symptom);
    if (finding) {
      this.options.save({ id: finding.id, release: this.session.target.origin.release, symptom, case: fuzzCase });
    }
    return problem !== undefined;
  }
}
