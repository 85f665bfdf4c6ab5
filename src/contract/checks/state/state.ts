import { isOwnName } from '../../own-names.js';
import type { Resource } from '../../resources.js';
import { pathOf, segmentsOf } from '../../route.js';
import type { Check, Problem } from '../problem.js';
import type { Fields, Step } from '../step.js';
import { type Belief, Beliefs, RestoredDefaults } from './beliefs.js';
import { differences, omitting, promisedFields } from './compare.js';
import { eventsOf, type StateEvent } from './events.js';

class ServerModel {
  private readonly problems: Problem[] = [];
  private readonly beliefs = new Beliefs();
  private readonly defaults = new RestoredDefaults();

  check(step: Step): Problem[] {
    this.defaults.noteStep(step);
    for (const event of eventsOf(step)) this.apply(event, step);
    return this.problems.splice(0);
  }

  private apply(event: StateEvent, step: Step): void {
    if (event.type === 'unknown') {
      this.beliefs.forget(event.paths);
    } else if (event.type === 'created' || event.type === 'updated' || event.type === 'removed') {
      this.write(event, step);
    } else if (event.type === 'refused') {
      // Only of a name that the scenario made up is it certain that it did not exist before.
      const isNew = event.creation && isOwnName(segmentsOf(event.path)?.at(-1));
      const belief =
        this.beliefs.get(event.path) ?? (isNew ? { resource: event.resource, exists: false, promised: {} } : undefined);
      if (belief) this.beliefs.set(event.path, { ...belief, refusal: step });
    } else if (event.type === 'listed') {
      this.list(event.path, event.entries, step);
    } else {
      this.observe(event.path, event.type === 'shown' ? event.fields : undefined, step, event.resource);
    }
  }

  private write(event: StateEvent & { path: string; resource: Resource }, step: Step): void {
    const { path, resource } = event;
    if (event.type === 'removed') this.beliefs.forgetAbout(path);
    if (event.type === 'created') this.defaults.noteCreated(path);
    const earlier = event.type === 'updated' ? (this.beliefs.get(path)?.promised ?? {}) : undefined;
    const promised =
      'fields' in event
        ? promisedFields(resource, omitting(event.fields, step.standard.contract.serverSetIn(resource.root)), earlier)
        : {};
    this.beliefs.set(path, { resource, exists: event.type !== 'removed', write: step, promised });
  }

  private list(collection: string, entries: readonly Fields[], step: Step): void {
    const byPath = new Map<string, Fields>();
    for (const entry of entries) {
      const path = collection + pathOf([String(entry.name)]);
      if (byPath.has(path)) this.problems.push({ kind: 'listed-twice', step, received: entry.name });
      byPath.set(path, entry);
    }
    for (const path of this.beliefs.pathsIn(collection)) this.observe(path, byPath.get(path), step);
  }

  /** `shownAs` is given where the answer is about this resource alone, and so shows all of it. */
  private observe(path: string, fields: Fields | undefined, step: Step, shownAs?: Resource): void {
    const belief = this.beliefs.get(path);
    if (fields && belief?.write && !belief.exists && this.defaults.explain(path, fields, belief.write)) {
      this.beliefs.delete(path);
    } else if (belief) {
      const found = this.contradictions(belief, fields, step, shownAs !== undefined);
      this.problems.push(...found);
      // One fault, one report: the belief gives way to what was seen.
      if (found.length > 0) this.beliefs.delete(path);
    }
    if (!shownAs) return;
    const kept = this.beliefs.get(path);
    this.beliefs.set(path, {
      resource: shownAs,
      exists: fields !== undefined,
      write: kept?.write,
      promised: kept?.promised ?? {},
      seen: fields,
    });
  }

  private contradictions(belief: Belief, fields: Fields | undefined, step: Step, inFull: boolean): Problem[] {
    const { refusal, write, resource } = belief;
    const cause = refusal ?? write;
    if (!cause) return [];
    const place = { subject: resource.root, reader: step === cause ? undefined : step.operation };
    const about = { step, cause, place, status: refusal?.status };
    if (!fields) return belief.exists ? [{ ...about, kind: refusal ? 'refused-but-gone' : 'not-shown' }] : [];
    if (!belief.exists) return [{ ...about, kind: refusal ? 'refused-but-made' : 'still-shown' }];
    const kind = refusal ? 'refused-but-changed' : 'not-kept';
    const before = refusal && inFull ? belief.seen : undefined;
    const expected = before ?? (inFull ? belief.promised : omitting(belief.promised, [resource.reference?.field]));
    return differences(expected, fields, Object.keys(before ? { ...before, ...fields } : expected)).map(
      ({ field, ...values }) => ({ ...about, ...values, kind, place: { ...place, field } }),
    );
  }
}

/** The four checks across exchanges. They share one model of what the server should hold. */
export function stateCheck(): Check {
  const model = new ServerModel();
  return (step) => model.check(step);
}
