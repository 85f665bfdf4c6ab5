import { fieldsOf } from '../../bodies/fields.js';
import { OWN } from '../../bodies/names.js';
import { BodyWriter } from '../../bodies/xml-writer.js';
import type { Standard } from '../../contract/checks/step.js';
import type { Operation } from '../../contract/operation.js';
import { kindsInQuery } from '../../contract/query.js';
import { fillPath, parametersIn } from '../../contract/route.js';
import type { Api } from '../../scenarios/client/api.js';
import type { RawRequest } from '../../scenarios/client/caller.js';
import type { Given } from '../../scenarios/given.js';
import type { Demands } from '../../server/build/demands.js';
import { multipartFile } from '../../util/http/multipart.js';

/** Values for the parameters of a path. */
export type Names = Readonly<Record<string, string>>;

const UNKNOWN: Names = { id: '999999', version: '9.9.9', timestamp: '20991231-2359' };

export const unknownNameFor = (parameter: string, given: Given): string => UNKNOWN[parameter] ?? given.name('unknown');

/** The value itself if it fits. Java knows patterns that JavaScript does not, and for those it stays too. */
async function fitting(value: string, pattern: string): Promise<string> {
  try {
    const whole = new RegExp(`^(?:${pattern})$`);
    const plain = [value, '1', '2024', 'text'].find((each) => whole.test(each));
    if (plain !== undefined) return plain;
    const { sample, stringMatching } = await import('fast-check');
    return sample(stringMatching(whole), { seed: 1, numRuns: 20 }).find((each) => /^\w[\w.-]*$/.test(each)) ?? value;
  } catch {
    return value;
  }
}

/** The path with these names, or with values that its handler takes. */
export async function pathFor(
  { path, patterns = [] }: Pick<Operation, 'path'> & Demands,
  names: Names,
): Promise<string> {
  const values = parametersIn(path).map(async (name, place) => {
    const [value = '', pattern] = [names[name], patterns[place]];
    return [name, pattern ? await fitting(value, pattern) : value];
  });
  return fillPath(path, Object.fromEntries(await Promise.all(values)));
}

/** Makes what the path and the query name, as far as the contract knows it. `round` keeps the names of two calls apart. */
export async function fixturesFor(operation: Operation, api: Api, given: Given, round: number): Promise<Names> {
  const wanted = [...parametersIn(operation.path), ...kindsInQuery(operation)];
  const names = Object.fromEntries(
    wanted.map((each) => [each, UNKNOWN[each] ?? given.name(`${each.toLowerCase()}${round}`)]),
  );
  const { site, app, group, subject, role, permission, property } = names;
  if (group) await given.group({ name: group });
  if (subject) await given.subject({ name: subject });
  if (site) await given.site({ name: site });
  if (app) {
    const own = { roles: role ? { [role]: [] } : {}, permissions: permission ? [permission] : [] };
    await given.application({ name: app, ...own, properties: property ? { [property]: 'default' } : {} });
    if (site) await api.site(site).applications.activate(app);
  } else if (property) {
    await (site ? api.site(site) : api.platform).properties.create({ name: property, value: 'a', defaultValue: 'b' });
  }
  if (!names.repository) return names;
  const { repository, name, version, timestamp } = await given.package();
  return { ...names, repository, package: name, version, timestamp };
}

interface Tools {
  readonly api: Api;
  readonly given: Given;
  readonly standard: Standard;
}

async function validXml(root: string, name: string, { api, given, standard }: Tools): Promise<string | undefined> {
  if (root === 'site' || root === 'group' || root === 'subject' || root === 'repository')
    return api.xml(root, given.draft[root]({ name }));
  const { roots, namespace } = standard.schema.model;
  const type = roots.get(root);
  if (!type) return undefined;
  // The fuzzer's generators take a moment to load.
  return new BodyWriter(root, namespace, fieldsOf(root, type))
    .xml([])
    .replaceAll(`${OWN}name`, name)
    .replaceAll(OWN, given.name(''));
}

/** Nothing where the XSD does not have the operation's element. */
export async function bodyFor(
  { request, method }: Operation,
  names: Names,
  tools: Tools,
  flaw?: 'malformed' | 'invalid' | 'none',
): Promise<RawRequest | undefined> {
  if (request === undefined || flaw === 'none') return {};
  if (request === 'text') return { body: flaw ? '<' : 'text', headers: { 'content-type': 'text/plain' } };
  const { given } = tools;
  if (request === 'multipart') {
    const { fileName, content } = given.draft.package();
    const { body, contentType } = multipartFile(
      flaw === 'invalid' ? 'other' : 'file',
      fileName,
      flaw ? content.subarray(0, 99) : content,
    );
    return { body, headers: { 'content-type': contentType } };
  }
  const existing = method === 'POST' ? undefined : names[request === 'application' ? 'app' : request];
  const xml = await validXml(request, existing ?? given.draft.group().name, tools);
  if (xml === undefined) return undefined;
  return { body: flaw === 'malformed' ? xml.slice(0, -2) : flaw ? xml.replace(/^<\w+/, '$& unknown="true"') : xml };
}
