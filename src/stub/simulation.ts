import type { Edition } from '../model/edition.js';
import { Model } from '../model/model.js';
import type { State } from '../model/state.js';
import { UsageError } from '../util/errors.js';
import { shorten } from '../util/text.js';
import type { Backend, Lane } from './backend.js';
import { archivesOnDisk } from './disk-archives.js';
import { withSecret } from './written-secrets.js';

/** Answers from the model. Its server has every folder that a client names. */
export class Simulation implements Backend {
  private readonly model: Model;

  constructor(
    edition: Edition,
    private readonly secret: string,
    private readonly start: State,
  ) {
    this.model = new Model(edition, {
      secret,
      hasFolder: () => true,
      archivesIn: archivesOnDisk,
      now: () => Date.now(),
    });
  }

  open(scenario: string | undefined): Lane {
    if (scenario !== undefined)
      throw new UsageError('A simulation has no scenarios.', 'Leave the scenario out, or do not simulate.');
    let state = this.start;
    return {
      answer: (request, sessions) => {
        const result = this.model.answer({ state, sessions }, request);
        ({ state } = result);
        if ('response' in result) {
          const headers = { ...result.response.headers, 'x-appng-contract-source': 'model' };
          return { ...result, response: withSecret({ ...result.response, headers }, this.secret) };
        }
        const line = `${request.method} ${shorten(request.path.replace(/[?;].*/s, ''), 200)}`;
        return { sessions, miss: `${line} is not simulated. The model does not cover ${result.notModelled}.` };
      },
      loseDatabase: () => {
        state = { ...state, hasOutage: true };
      },
    };
  }
}
