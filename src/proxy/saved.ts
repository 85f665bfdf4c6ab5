import { type Standard, Step } from '../contract/checks/step.js';
import { PagedCassette, type Part } from '../recordings/paged.js';
import type { Scenario } from '../scenarios/scenario.js';
import { cassetteFile, TRAFFIC } from '../store/holding.js';
import { Recent } from '../util/recent.js';
import { TRAFFIC_TITLE } from './cassette-name.js';
import { checkTraffic } from './check.js';

const STEPS_IN_MEMORY = 64;

/** It holds little more than its number, so that the checks can remember any number of steps. */
class SavedStep implements Step {
  expected: undefined;
  readonly readLog: undefined;
  private knownOperation: string | undefined;

  constructor(
    readonly number: number,
    private readonly read: (number: number) => Step,
  ) {}

  get operation(): string {
    this.knownOperation ??= this.read(this.number).operation;
    return this.knownOperation;
  }

  get standard(): Step['standard'] {
    return this.read(this.number).standard;
  }

  get request(): Step['request'] {
    return this.read(this.number).request;
  }

  get response(): Step['response'] {
    return this.read(this.number).response;
  }

  get overlaps(): Step['overlaps'] {
    return this.read(this.number).overlaps;
  }

  get route(): Step['route'] {
    return this.read(this.number).route;
  }

  get outcome(): Step['outcome'] {
    return this.read(this.number).outcome;
  }

  get sent(): Step['sent'] {
    return this.read(this.number).sent;
  }

  get received(): Step['received'] {
    return this.read(this.number).received;
  }

  get status(): Step['status'] {
    return this.read(this.number).status;
  }

  get isJson(): Step['isJson'] {
    return this.read(this.number).isJson;
  }

  get succeeded(): Step['succeeded'] {
    return this.read(this.number).succeeded;
  }

  /** No scenario expects anything of it. */
  get isUnexpected(): Step['isUnexpected'] {
    return false;
  }

  get exception(): Step['exception'] {
    return this.read(this.number).exception;
  }

  get statusWithCause(): Step['statusWithCause'] {
    return this.read(this.number).statusWithCause;
  }
}

function savedSteps(cassette: PagedCassette, standard: Standard): Step[] {
  const recent = new Recent<Step, number>(STEPS_IN_MEMORY);
  const read = (number: number): Step =>
    recent.of(number, () => new Step(number, cassette.exchangeAt(number), standard));
  return Array.from({ length: cassette.length }, (_, index) => new SavedStep(index + 1, read));
}

/** The check of what the proxy has just saved in these parts. It never has all of it in memory. */
export function savedTraffic(folder: string, parts: readonly Part[]): Scenario {
  return {
    id: TRAFFIC,
    suite: 'traffic',
    title: TRAFFIC_TITLE,
    access: 'read',
    run: async (standard) =>
      checkTraffic(savedSteps(new PagedCassette(cassetteFile(folder, TRAFFIC), parts), standard)),
  };
}
