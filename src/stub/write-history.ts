import { bindingsOfAll } from '../mask/template.js';
import { isRead } from '../util/http/exchange.js';
import type { Effect, Entries, Entry, Match } from './entries.js';
import { Secrets } from './written-secrets.js';

/** The answer to give, or why none of those recorded for the request fits any more. */
export type Choice = { readonly match: Match } | { readonly miss: string };

/** A resource that is otherwise now than when an answer was recorded. */
interface Conflict {
  readonly recorded: Effect | undefined;
  readonly now: Effect | undefined;
}

const lineOf = ({ entry }: Effect): string =>
  `${entry.template[0]} (${entry.effects[0]?.path})`.replace(/ (\S+) \(\1\)$/, ' $1');

function compareRanks(left: readonly number[], right: readonly number[]): number {
  return left.map((value, place) => value - (right[place] ?? 0)).find(Boolean) ?? 0;
}

/** The writes that one client has made, and so the answers that are true for it. */
export class WriteHistory {
  readonly secrets: Secrets = new Secrets();
  private readonly given = new Set<Entry>();
  private readonly latest = new Map<string, Effect>();
  private cassette: number | undefined;

  /** How many writes the client has made, as long as they are the first of the recording, in its order. */
  private writesInStep: number | undefined;
  /** For a list of candidates, the place up to which all have been given or passed. */
  private readonly places = new Map<readonly Entry[], number>();

  constructor(readonly entries: Entries) {
    this.writesInStep = entries.isOneCassette ? 0 : undefined;
  }

  /** What `choose` would give a client that does as it did when it was recorded, without a look at any other entry. */
  chooseInStep(essence: readonly string[]): Match | undefined {
    const [list, another] = this.entries.candidates(essence);
    const writes = this.writesInStep;
    if (!list || another || writes === undefined) return undefined;
    let place = this.places.get(list) ?? 0;
    const isPassed = (entry: Entry | undefined): boolean =>
      entry !== undefined && (entry.writesBefore < writes || this.given.has(entry));
    while (isPassed(list[place])) place++;
    this.places.set(list, place);
    const entry = [list[place], list[place - 1]].find((each) => each?.writesBefore === writes);
    const bindings = entry && bindingsOfAll(entry.template, essence);
    if (!bindings) return undefined;
    this.take(entry);
    return { entry, bindings };
  }

  /** Among the recorded answers to one request, of which there is at least one. */
  choose(matches: readonly Match[]): Choice {
    const ranked = matches
      .filter(({ entry }) => !(entry.changes && this.given.has(entry)))
      .map((match) => {
        const conflicts = this.conflictsOf(match.entry);
        return { match, conflicts, rank: matches.length > 1 ? this.rankOf(match.entry, conflicts) : [] };
      })
      .sort((left, right) => compareRanks(left.rank, right.rank));
    const [best] = ranked;
    const [line] = matches[0]?.entry.template ?? [];
    const [conflict] = best?.conflicts ?? [];
    if (best && conflict && isRead(best.match.entry.request)) return { miss: `${line} ${whyStale(conflict)}` };
    if (!best || (conflict && this.given.has(best.match.entry))) {
      const times = matches.length === 1 ? 'once' : `${matches.length} times`;
      return { miss: `${line} was recorded ${times}, and comes once more. Reset the stub between tests.` };
    }
    this.take(best.match.entry);
    return { match: best.match };
  }

  private take(entry: Entry): void {
    this.given.add(entry);
    if (entry.changes) {
      this.cassette = entry.cassette;
      this.writesInStep = entry.writesBefore === this.writesInStep ? entry.writesBefore + 1 : undefined;
    }
    for (const effect of entry.effects) this.latest.set(effect.path, effect);
  }

  private conflictsOf(entry: Entry): Conflict[] {
    const { shown, owners } = this.entries.concerning(entry);
    const conflictAt = (path: string, onlyExistence: boolean): Conflict[] => {
      const effects = this.entries.effectsOn(path);
      const recorded = effects.findLast(
        ({ entry: { cassette, position } }) => cassette === entry.cassette && position < entry.position,
      );
      const now = this.latest.get(path);
      const initially = effects[0]?.type === 'created' ? 'absent' : 'as it was';
      const stateOf = (effect: Effect | undefined): string => {
        const state = effect ? (effect.type === 'removed' ? 'absent' : effect.entry.template.join()) : initially;
        return onlyExistence && state !== 'absent' ? 'there' : state;
      };
      return stateOf(recorded) === stateOf(now) ? [] : [{ recorded, now }];
    };
    return [...owners.flatMap((path) => conflictAt(path, true)), ...shown.flatMap((path) => conflictAt(path, false))];
  }

  /** Lower is better. Of equals, those not yet given come in their order, and then the last one stays. */
  private rankOf(entry: Entry, conflicts: readonly Conflict[]): number[] {
    const outOfStep = this.entries.writes.filter(
      (write) => write.cassette === entry.cassette && this.given.has(write) !== write.position < entry.position,
    );
    const reaching = outOfStep.filter(({ reaches }) => reaches.some((paths) => paths.test(`${entry.paths[0]}/`)));
    const isGiven = this.given.has(entry);
    return [
      conflicts.length,
      Number(this.cassette !== undefined && this.cassette !== entry.cassette),
      reaching.length,
      outOfStep.length,
      Number(isGiven),
      isGiven ? -entry.position : entry.position,
    ];
  }
}

function whyStale({ recorded, now }: Conflict): string {
  const isBehind = recorded && (!now || now.entry.position < recorded.entry.position);
  return isBehind
    ? `was recorded only after ${lineOf(recorded)}, which this client has not sent. Send that first, or record the read before it too.`
    : `was not recorded after ${now && lineOf(now)}, which this client has sent. Reset the stub between tests, or record the read after it too.`;
}
