import type { Contract } from '../../contract/contract.js';
import { bringsNews, type Operation, ownDemandsOf } from '../../contract/operation.js';
import { namePrefixOf } from '../../contract/own-names.js';
import { kindNamedBy, kindsInQuery, queryFor, samplesOf } from '../../contract/query.js';
import { parametersIn } from '../../contract/route.js';
import { Api } from '../../scenarios/client/api.js';
import { Caller } from '../../scenarios/client/caller.js';
import { Conversation } from '../../scenarios/conversation.js';
import { Given } from '../../scenarios/given.js';
import { slugOf } from '../../scenarios/load.js';
import { converse } from '../../scenarios/runner.js';
import type { Scenario } from '../../scenarios/scenario.js';
import { PROBES } from '../../scenarios/scenario.js';
import { Skip } from '../../scenarios/signals.js';
import type { Demands } from '../../server/build/demands.js';
import { bodyFor, fixturesFor, type Names, pathFor, unknownNameFor } from './probe-inputs.js';

interface Variant {
  readonly query?: Readonly<Record<string, string | undefined>>;
  /** The parameter of the path that names nothing. */
  readonly unknown?: string;
  readonly body?: 'malformed' | 'invalid' | 'none';
  readonly isStranger?: boolean;
  /** In place of what a new operation's first handler demands. */
  readonly demands?: Demands;
}

function variantsOf(operation: Operation): Variant[] {
  const { isAdded, path, request, addedParameters = [], demands = [] } = operation;
  const ofHandlers = (isAdded ? demands.slice(1) : ownDemandsOf(operation)).map((each) => ({ demands: each }));
  const ofQuery = addedParameters.flatMap((parameter) =>
    [...samplesOf(parameter), ...(parameter.required || kindNamedBy(parameter) ? [undefined] : [])].map((value) => ({
      query: { [parameter.name]: value },
    })),
  );
  if (!isAdded) return [{}, ...ofHandlers, ...ofQuery];
  const bodies = request === undefined ? [] : (['malformed', 'invalid', 'none'] as const).map((body) => ({ body }));
  return [
    {},
    ...ofHandlers,
    { isStranger: true },
    ...parametersIn(path).map((unknown) => ({ unknown })),
    ...ofQuery,
    ...bodies,
  ];
}

/** Of the parameters that name a resource. */
function existingIn({ addedParameters = [] }: Operation, names: Names): Variant['query'] {
  return Object.fromEntries(
    addedParameters.flatMap((each) => {
      const kind = kindNamedBy(each);
      return kind ? [[each.name, names[kind]]] : [];
    }),
  );
}

const demandedQuery = ({ query = {} }: Demands = {}): Variant['query'] =>
  Object.fromEntries(Object.entries(query).filter(([, value]) => value !== ''));

async function probe(operation: Operation, conversation: Conversation, prefix: string): Promise<void> {
  const { stage, standard } = conversation;
  const api = new Api(new Caller(conversation));
  const given = new Given(api, prefix, conversation);
  const writes = operation.method !== 'GET';
  if (writes && !stage.isStarted && !stage.recorded)
    throw new Skip('a probe that writes needs a server that the harness starts');
  let names: Names | undefined;
  const usual = operation.isAdded ? operation.demands?.[0] : undefined;
  /** By what leads to a new handler, whether it has done more than to refuse. */
  const worked = new Map<Demands, boolean>();
  for (const [number, variant] of variantsOf(operation).entries()) {
    // A write may have used its fixtures up.
    if (writes || !names) names = await fixturesFor(operation, api, given, number);
    const { unknown, query, isStranger, demands = usual } = variant;
    const path = await pathFor(
      { path: operation.path, ...demands },
      { ...names, ...(unknown && { [unknown]: unknownNameFor(unknown, given) }) },
    );
    const request = await bodyFor(operation, names, { api, given, standard }, variant.body);
    if (!request) conversation.unchecked = `no body was sent, since the XSD has no <${operation.request}>`;
    const client = isStranger ? api.with({ credentials: 'none' }) : api;
    const to = path + queryFor(operation, { ...existingIn(operation, names), ...demandedQuery(demands), ...query });
    const { status } = await client.send(operation.method, to, {
      ...request,
      headers: { ...request?.headers, ...demands?.headers },
    });
    if (demands) worked.set(demands, worked.get(demands) || status < 400 || status >= 500);
    if (operation.id === 'POST /platform/reload' && status < 400) await conversation.control('await-restart');
  }
  // Its scenarios show what a declared operation does.
  if (!operation.isDeclared && [...worked.values()].includes(false))
    conversation.unchecked ??= `${operation.id} refused every probe, so declare it and add a scenario that succeeds`;
}

function probeOf(operation: Operation): Scenario {
  const id = `${PROBES}/${slugOf(operation.id)}`;
  const isRead = operation.method === 'GET';
  const needsFixtures = parametersIn(operation.path).length + kindsInQuery(operation).length > 0;
  const access = !isRead ? 'disposable' : needsFixtures ? 'write' : 'read';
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
export const probesOf = ({ altered }: Contract): Scenario[] => altered.filter(bringsNews).map(probeOf);
