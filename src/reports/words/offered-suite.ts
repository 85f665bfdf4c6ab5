import { isOwnName } from '../../contract/own-names.js';
import { kindNamedBy } from '../../contract/query.js';
import { parametersIn } from '../../contract/route.js';
import type { Addition, VerifyResult } from '../../results/format/result.js';

/** Names come from a build, so each goes into the code as a string. */
const literal = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

interface Fixtures {
  readonly lines: readonly string[];
  /** The code for each variable of the path that they make. */
  readonly values: ReadonlyMap<string, string>;
}

/** What an application's package brings, by the path's variable: the code of its name, and of its part of the package. */
const OF_PACKAGE: readonly (readonly [variable: string, name: string, spec: string])[] = [
  ['role', "'Editor'", 'roles: { Editor: [] }'],
  ['permission', "'edit'", "permissions: ['edit']"],
  ['property', "'colour'", "properties: { colour: 'red' }"],
];

function fixturesFor(variables: readonly string[]): Fixtures {
  const [lines, values] = [[] as string[], new Map<string, string>()];
  const has = (name: string): boolean => variables.includes(name);
  if (has('app')) {
    const parts = OF_PACKAGE.filter(([variable]) => has(variable));
    const spec = parts.length > 0 ? `{ ${parts.map((part) => part[2]).join(', ')} }` : '';
    const [made, fixture] = has('site') ? ['{ site, app }', 'siteWithApplication'] : ['app', 'application'];
    lines.push(`const ${made} = await given.${fixture}(${spec});`);
    for (const [variable, name] of parts) values.set(variable, name);
    values.set('app', 'app.name').set('site', 'site.name');
  }
  if (has('package')) {
    lines.push('const uploaded = await given.package();');
    values.set('package', 'uploaded.name');
    for (const name of ['repository', 'version', 'timestamp']) values.set(name, `uploaded.${name}`);
  }
  for (const name of ['site', 'group', 'subject', 'repository'].filter((each) => has(each) && !values.has(each))) {
    lines.push(`const ${name} = await given.${name}();`);
    values.set(name, `${name}.name`);
  }
  if (has('property') && !values.has('property')) {
    const owner = has('site') ? 'api.site(site.name)' : 'api.platform';
    lines.push(`await ${owner}.properties.create({ name: given.name('property'), value: 'a', defaultValue: 'b' });`);
    values.set('property', "given.name('property')");
  }
  return { lines, values };
}

function scenarioFor({ operation, isNew, parameters, request, headers, answer }: Addition): string[] {
  const [method = '', path = ''] = operation.split(' ');
  const status = answer?.status ?? (method === 'DELETE' ? 204 : 200);
  const facts = [
    (isNew || parameters.length === 0) && `statuses: [${status}]`,
    isNew && request && `request: ${literal(request)}`,
    isNew && answer?.root && `response: ${literal(answer.root)}`,
    parameters.length > 0 && `query: [${parameters.map(literal).join(', ')}]`,
  ];
  const variables = parametersIn(path);
  // The fixtures of the probes are gone, so the scenario makes its own.
  const asked = Object.entries(answer?.query ?? {}).map(([name, value]) => ({
    name,
    value,
    kind: isOwnName(value) ? kindNamedBy({ name, type: 'text' }) : undefined,
  }));
  const kinds = asked.flatMap(({ kind }) => kind ?? []);
  const fixtures = fixturesFor([...variables, ...kinds]);
  const made = variables.filter((name) => fixtures.values.has(name));
  const values = variables.map(
    (name) =>
      `${/^\w+$/.test(name) ? name : literal(name)}: ${fixtures.values.get(name) ?? "given.name('placeholder')"}`,
  );
  const query = asked.flatMap(({ name, value, kind }, place) => {
    const start = `${place === 0 ? '?' : '&'}${encodeURIComponent(name)}=`;
    const own = kind && fixtures.values.get(kind);
    return own ? [literal(start), own] : [literal(start + encodeURIComponent(value))];
  });
  const address = [
    variables.length > 0 ? `fillPath(${literal(path)}, { ${values.join(', ')} })` : literal(path),
    ...query,
  ];
  const isOwn = made.length > 0 && made.length === variables.length;
  const [toRead, toWrite] = [made.length + kinds.length > 0 ? 'write' : 'read', isOwn ? 'write' : 'disposable'];
  const access = /^(GET|HEAD|OPTIONS)$/.test(method) ? toRead : toWrite;
  const draft =
    request && /^(site|group|subject|repository)$/.test(request)
      ? `api.xml('${request}', given.draft.${request}())`
      : literal(request === 'text' ? 'text' : `<${request}/>`);
  const demanded = Object.entries(headers ?? {}).map((pair) => pair.map(literal).join(': '));
  const options = [request && `body: ${draft}`, demanded.length > 0 && `headers: { ${demanded.join(', ')} }`].filter(
    Boolean,
  );
  const title = isNew ? `answers ${status}` : `takes ${[...parameters, ...Object.keys(headers ?? {})].join(' and ')}`;
  return [
    `operation(${literal(operation)}, { ${facts.filter(Boolean).join(', ')} });`,
    `scenario(${literal(`${operation} ${title}`)}, { access: '${access}' }, async ({ api, given, expect }) => {`,
    ...fixtures.lines.map((line) => `  ${line}`),
    ...(made.length < variables.length ? ['  // Replace each placeholder by a value that exists.'] : []),
    `  const path = ${address.filter(Boolean).join(' + ')};`,
    `  expect(await api.send('${method}', path${options.length > 0 ? `, { ${options.join(', ')} }` : ''})).toHaveStatus(${status});`,
    '});',
    '',
  ];
}

export const SUGGESTION_INTRO =
  'To declare and cover what is new, save this in a folder, and give that as --add-suites:';

/** A suite that declares all that is not yet declared, with a first scenario for each. */
export function suggestionOf({ news }: VerifyResult): string | undefined {
  const undeclared = news?.added.filter(({ declared }) => !declared) ?? [];
  const head = ["import { fillPath, operation, scenario } from 'appng-contract';", ''];
  return undeclared.length > 0 ? [...head, ...undeclared.flatMap(scenarioFor)].join('\n').trimEnd() : undefined;
}
