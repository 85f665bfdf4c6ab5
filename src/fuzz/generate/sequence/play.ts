import type { Trait } from '../../../bodies/names.js';
import { routeOf } from '../../../contract/route.js';
import type { State } from '../../../model/state.js';
import { isXml } from '../../../util/http/exchange.js';
import { unique } from '../../../util/lists.js';
import { type Call, call, requestOf, type Wanted } from '../../case.js';
import { Oracle, RIGHT_STATUSES } from '../../send/oracle.js';
import type { Setting } from '../fixtures.js';
import {
  activationMove,
  applicationMove,
  grantsMove,
  packageMove,
  platformMove,
  repositoryMove,
} from './of-deployment.js';
import { accessMove, groupMove, propertyMove, siteMove, subjectMove } from './of-resources.js';
import { type Command, type Kind, type Move, Situation } from './situation.js';

const MOVES: Readonly<Record<Kind, (now: Situation) => Move | undefined>> = {
  repository: repositoryMove,
  package: packageMove,
  application: applicationMove,
  permission: accessMove,
  role: accessMove,
  group: groupMove,
  subject: subjectMove,
  site: siteMove,
  activation: activationMove,
  grants: grantsMove,
  property: propertyMove,
  platform: platformMove,
};

/** A command that the model has carried out. */
export interface Played {
  readonly command: Command;
  readonly trait: Trait;
  readonly calls: readonly Call[];
  /** For each call its operation, and the status and the elements of its answer. */
  readonly answers: readonly string[];
  readonly undo?: Call;
  readonly state: State;
  /** Equal for two commands that do the same: the trait, and the first answer. */
  readonly outline: string;
}

/** Leaves out the commands that are not wanted, and those of which the model cannot say what is right. */
export function play(
  commands: readonly Command[],
  isWanted: Wanted,
  setting: Setting,
  isKept: (outline: string) => boolean = () => true,
): Played[] {
  const oracle = new Oracle(setting.standard.contract.release);
  // A failure that has stored something leaves more failures behind, which all have this one cause.
  let isOver = false;
  /** How the call is answered; nothing if it is better not made. */
  const take = (made: Call): string | undefined => {
    if (isOver) return undefined;
    const result = oracle.foresee(requestOf(made));
    if (!result) return made.path;
    // The other generators show the defects that damage data, and a sequence would only end at them.
    if ('notModelled' in result || result.defects.some((defect) => !(defect in RIGHT_STATUSES))) return undefined;
    const { response } = result;
    // A 500 without a stack trace looks like any other of its operation, and would hide a new one.
    if (response.status >= 500 && (made.role === 'read' || response.body.length === 0 || isXml(response)))
      return undefined;
    isOver = response.status >= 500 && result.state.applications !== oracle.state.applications;
    oracle.state = result.state;
    const elements = unique(response.body.toString().match(/<\w+/g) ?? []);
    return `${routeOf(made)?.operation.id} ${response.status} ${elements.join('')}`;
  };
  return commands.flatMap((command) => {
    const [before, wasOver] = [oracle.state, isOver];
    const move = MOVES[command.kind](new Situation(command, oracle.state, setting));
    const trait = move && { field: command.kind, label: move.label };
    const answer = trait && isWanted(trait) ? take(move.probe) : undefined;
    if (!trait || answer === undefined) return [];
    const outline = `${trait.field} ${trait.label} ${answer}`;
    if (!isKept(outline)) {
      [oracle.state, isOver] = [before, wasOver];
      return [];
    }
    const reads = (move.shownAt ?? []).map((path) => call('read', 'GET', path));
    const answers = [answer, ...reads.map(take)];
    const calls = [move.probe, ...reads].filter((_, place) => answers[place] !== undefined);
    return [
      {
        command,
        trait,
        calls,
        answers: answers.filter((each) => each !== undefined),
        undo: move.undo,
        state: oracle.state,
        outline,
      },
    ];
  });
}
