import fc from 'fast-check';
import { fieldsOf } from '../../bodies/fields.js';
import { NAMES, OWN } from '../../bodies/names.js';
import { anyText, labelOf, simplerTexts, TROUBLES } from '../../bodies/troubles.js';
import { BodyWriter } from '../../bodies/xml-writer.js';
import type { Operation } from '../../contract/operation.js';
import { queryFor, samplesOf } from '../../contract/query.js';
import { fillPath } from '../../contract/route.js';
import { type Call, type Case, call, draftOf, type Generator, type Phase, type Plan } from '../case.js';
import { fixturesFor, type Setting, surroundingsOf, uploadCall } from './fixtures.js';

interface Value {
  /** A parameter of the path, a query parameter as `?name`, or `secret`. */
  readonly field: string;
  readonly text: string;
}

const UNKNOWN: Readonly<Record<string, string>> = { id: '999999', version: '9.9.9-SNAPSHOT' };
const SAMPLES: readonly string[] = ['a', ...TROUBLES.map(([, sample]) => sample), 'x'.repeat(300)];

/** The cases in which a value of an operation's path or query is generated, or the login's secret. */
export function pathGenerator(operation: Operation, setting: Setting): Generator | undefined {
  const { schema, contract } = setting.standard;
  const { path, request, query } = operation;
  const method = operation.method as Call['method'];
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => name);
  // An upload's query is tried with its files.
  const inQuery =
    query && contract.is(query.releases) && request !== 'multipart' ? query.names.map((name) => `?${name}`) : [];
  const fields = [...inPath, ...inQuery, ...(request === 'text' ? ['secret'] : [])];
  if (fields.length === 0 && !operation.isAdded) return undefined;
  const type = schema.model.roots.get(request ?? '');
  const body = type && new BodyWriter(request ?? '', schema.model.namespace, fieldsOf(request ?? '', type)).xml([]);

  function queryCall(name: string, text: string, parameters: Record<string, string>): Call {
    const own = operation.addedParameters?.find((each) => each.name === name);
    const value = own && samplesOf(own).includes(text) ? text : OWN + text;
    // A deletion would take the shared fixture away.
    const names =
      method === 'DELETE' && !operation.isAdded
        ? Object.fromEntries(inPath.map((each) => [each, UNKNOWN[each] ?? OWN + each]))
        : parameters;
    return call('probe', method, fillPath(path, names) + queryFor(operation, { [name]: value }), body);
  }

  function callsOf({ field, text }: Value, parameters: Record<string, string>): Call[] {
    if (field === 'secret')
      return [{ ...call('probe', method, path, OWN + text, 'text/plain; charset=UTF-8'), statuses: [403] }];
    if (field.startsWith('?')) return [queryCall(field.slice(1), text, parameters)];
    const generated = field === 'id' && text === 'a' ? UNKNOWN.id : OWN + text.replace(/(\.|%2e){2,}/gi, '.');
    // Only what lies above the generated name exists, so no cut or misread path can end at a resource.
    const values = inPath.map((name, place) => [
      name,
      name === field ? generated : place < inPath.indexOf(field) && method !== 'DELETE' ? parameters[name] : undefined,
    ]);
    const filled = Object.fromEntries(
      values.map(([name = '', value]) => [name, value ?? UNKNOWN[name] ?? `${OWN}${request === name ? 'name' : name}`]),
    );
    const to = fillPath(path, filled) + queryFor(operation);
    const probe =
      request === 'multipart'
        ? { ...uploadCall('probe', '', { fileName: `${OWN}file.zip`, content: Buffer.from('text') }), path: to }
        : call('probe', method, to, body);
    // appNG takes the properties of an unknown application for the platform's.
    const stray =
      operation.id === 'POST /application/{app}/property'
        ? [call('tidy', 'DELETE', `/platform/property/${OWN}name/`)]
        : [];
    // Nothing says that a variable of a new operation names something that must exist.
    return [{ ...probe, statuses: operation.isAdded ? undefined : [404, 400] }, ...stray];
  }

  const plan =
    (phase: Phase, value: Value): Plan =>
    (isWanted) => {
      const caseOf = ([only]: readonly Value[]): Case | undefined => {
        if (!only) return undefined;
        const isOfQuery = only.field.startsWith('?');
        const { parameters, needs } = surroundingsOf(
          isOfQuery ? path : path.slice(0, path.indexOf(`{${only.field}}`) + 1),
        );
        const traits = [{ field: `{${only.field}}`, label: labelOf(only.text) }];
        const isBelowFixtures = isOfQuery || (inPath.includes(only.field) && method !== 'DELETE');
        const calls = callsOf(only, { ...surroundingsOf(path).parameters, ...NAMES, ...parameters });
        return {
          operation: operation.id,
          phase,
          traits,
          fixtures: fixturesFor(isBelowFixtures ? needs : [], setting),
          calls,
        };
      };
      const simpler = (item: Value): Value[] => [...simplerTexts(item.text)].map((text) => ({ ...item, text }));
      const draft = draftOf([value], caseOf, simpler);
      return draft?.case.traits.every(isWanted) ? draft : undefined;
    };
  const typed = (operation.addedParameters ?? []).flatMap((each) =>
    samplesOf(each).map((text) => ({ field: `?${each.name}`, text })),
  );
  const values = [...typed, ...SAMPLES.flatMap((text) => fields.map((field) => ({ field, text })))];
  const plain: Plan = () => {
    const { parameters, needs } = surroundingsOf(path);
    const calls = [call('probe', method, fillPath(path, parameters) + queryFor(operation), body)];
    return draftOf([], () => ({
      operation: operation.id,
      phase: 'boundary',
      traits: [],
      fixtures: fixturesFor(needs, setting),
      calls,
    }));
  };
  const any = fields.length > 0 ? fc.record({ field: fc.constantFrom(...fields), text: anyText }) : undefined;
  return {
    operation: operation.id,
    // What is new has had the least testing.
    weight: operation.addedParameters ? 2 : 0.04,
    boundaries: [...(operation.isAdded ? [plain] : []), ...values.map((value) => plan('boundary', value))],
    random: { invalid: any?.map((value) => plan('invalid', value)) },
  };
}
