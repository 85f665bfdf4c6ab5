import type { Contract } from '../../contract/contract.js';
import type { Operation } from '../../contract/operation.js';
import { namePrefixOf } from '../../contract/own-names.js';
import { queryFor, samplesOf } from '../../contract/query.js';
import { fillPath, parametersIn } from '../../contract/route.js';
import { Api } from '../../drive/scenario/client/api.js';
import { Caller } from '../../drive/scenario/client/caller.js';
import { Conversation } from '../../drive/scenario/conversation.js';
import { Given } from '../../drive/scenario/given.js';
import { slugOf } from '../../drive/scenario/load.js';
import { converse } from '../../drive/scenario/runner.js';
import type { Scenario } from '../../drive/scenario/scenario.js';
import { Skip } from '../../drive/scenario/signals.js';
import { bodyFor, fixturesFor, type Names, unknownNameFor } from './probe-inputs.js';

export const PROBES = 'new-operation';

interface Variant {
  readonly query?: Readonly<Record<string, string | undefined>>;
  /** The parameter of the path that names nothing. */
  readonly unknown?: string;
  readonly body?: 'malformed' | 'invalid' | 'none';
  readonly isStranger?: boolean;
}

function variantsOf({ isAdded, path, request, addedParameters = [] }: Operation): Variant[] {
  const ofQuery = addedParameters.flatMap((parameter) =>
    [...samplesOf(parameter), ...(parameter.required ? [undefined] : [])].map((value) => ({
      query: { [parameter.name]: value },
    })),
  );
  if (!isAdded) return [{}, ...ofQuery];
  const bodies = request === undefined ? [] : (['malformed', 'invalid', 'none'] as const).map((body) => ({ body }));
  return [{}, { isStranger: true }, ...parametersIn(path).map((unknown) => ({ unknown })), ...ofQuery, ...bodies];
}

async function probe(operation: Operation, conversation: Conversation, prefix: string): Promise<void> {
  const { stage, standard } = conversation;
  const api = new Api(new Caller(conversation));
  const given = new Given(api, prefix, conversation);
  const writes = operation.method !== 'GET';
  if (writes && !stage.isStarted && !stage.recorded)
    throw new Skip('a probe that writes needs a server that the harness starts');
  let names: Names | undefined;
  for (const [number, variant] of variantsOf(operation).entries()) {
    // A write may have used its fixtures up.
    if (writes || !names) names = await fixturesFor(operation, api, given, number);
    const { unknown, query, isStranger } = variant;
    const path = fillPath(operation.path, { ...names, ...(unknown && { [unknown]: unknownNameFor(unknown, given) }) });
    const request = await bodyFor(operation, names, { api, given, standard }, variant.body);
    if (!request) conversation.unchecked = `no body was sent, since the XSD has no <${operation.request}>`;
    const client = isStranger ? api.with({ credentials: 'none' }) : api;
    const { status } = await client.send(operation.method, path + queryFor(operation, query), request);
    if (operation.id === 'POST /platform/reload' && status < 400) await conversation.control('await-restart');
  }
}

function probeOf(operation: Operation): Scenario {
  const id = `${PROBES}/${slugOf(operation.id)}`;
  const isRead = operation.method === 'GET';
  const access = !isRead ? 'disposable' : parametersIn(operation.path).length > 0 ? 'write' : 'read';
  return {
    id,
    suite: PROBES,
    title: `probes of ${operation.id}`,
    probes: operation.id,
    access,
    turn: isRead ? undefined : 'last',
    run(standard, stage, signal) {
      const conversation = new Conversation(standard, stage, access, signal);
      const own = standard.contract.altered.find((each) => each.id === operation.id) ?? operation;
      return converse(conversation, () => probe(own, conversation, namePrefixOf(id)));
    },
  };
}

/** Scenarios that try what a build or a project adds to the contract. They expect nothing, so only the checks judge. */
export const probesOf = ({ altered }: Contract): Scenario[] =>
  altered.filter(({ isAdded, addedParameters }) => isAdded || addedParameters?.length).map(probeOf);
