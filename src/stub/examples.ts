import { SECRET } from '../mask/placeholders.js';
import type { Edition } from '../model/edition.js';
import { editionOf } from '../model/edition.js';
import { Model } from '../model/model.js';
import type { State } from '../model/state.js';
import { readCassette } from '../recordings/cassette.js';
import { cassetteFile } from '../store/holding.js';
import { recordingFolder } from '../targets/spec.js';
import { isRead } from '../util/http/exchange.js';
import type { Backend, Lane } from './backend.js';
import { Simulation } from './simulation.js';

const STARTER = 'starter/an-example-of-everything';

/** A fresh installation with one resource of each kind, as the release's own recording made them. */
function stateWithExamples(edition: Edition): State {
  const model = new Model(edition, { secret: SECRET, hasFolder: () => true });
  return readCassette(cassetteFile(recordingFolder(edition.release), STARTER))
    .filter(({ request }) => !isRead(request) && request.method !== 'DELETE')
    .reduce((state, { request }) => model.answerAdmitted(state, request).state, edition.fresh);
}

/** A shipped release: the model with the examples in it, or the replay of a scenario that is asked for. */
export class Examples implements Backend {
  private simulation: Simulation | undefined;

  constructor(
    private readonly release: string,
    private readonly secret: string,
    private readonly replay: Backend,
  ) {}

  open(scenario: string = STARTER): Lane {
    if (scenario !== STARTER) return this.replay.open(scenario);
    const edition = editionOf(this.release);
    this.simulation ??= new Simulation(edition, this.secret, stateWithExamples(edition));
    return this.simulation.open(undefined);
  }
}
