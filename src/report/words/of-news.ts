import { count } from '../../base/text.js';
import { parametersIn } from '../../contract/route.js';
import type { Addition, Unplaced, VerifyResult } from '../../judge/result/result.js';

export type Fact = readonly [label: string, text: string];

/** Longer lists are left to --verbose and report.json. */
const NAMES_SHOWN = 12;

/** A class or method without its package. */
export const shortJava = (name: string): string => name.replace(/^(?:[a-z]\w*\.)+(?=[A-Z])/, '');

export function listed(names: readonly string[], isWhole: boolean = false, most: number = NAMES_SHOWN): string {
  const shown = isWhole ? names : names.slice(0, most);
  return shown.join(', ') + (shown.length < names.length ? ` and ${names.length - shown.length} more` : '');
}

const WHY_ALL: Readonly<Record<Unplaced['kind'], (name: string) => string>> = {
  file: (name) => `${name} has changed, and is no class of appNG`,
  boot: (name) => `${shortJava(name)} runs at the boot`,
  'no-code': (name) => `the declarations of ${shortJava(name)} have changed, and no scenario runs code of it`,
  component: (name) => `${shortJava(name)} is new, and a framework may pick it up by its annotations`,
  release: (name) => `only one of the two releases has the feature ${name}`,
  'not-booted': () => 'both the build and its base must be jvm: or docker: targets for that',
  'no-java': () => 'JaCoCo needs a local Java',
};

function additionFact({ operation, isNew, parameters, declared, handler }: Addition): Fact {
  const query = parameters.length > 0 ? `?${parameters.join('&')}` : '';
  const about = [!isNew && 'a new parameter', handler && shortJava(handler), declared ? 'declared' : 'not declared'];
  return ['New', `${operation}${query} (${about.filter(Boolean).join(', ')})`];
}

/** What the target has beyond the contract and the base, and what it lacks. */
export function newsFacts({ news, base }: VerifyResult, isWhole: boolean = false): Fact[] {
  const { added = [], lacking = [], unknownLinks = [] } = news ?? {};
  const { classes = [], files = [], notRun = [] } = base?.changed ?? {};
  const changed = listed([...classes.map(shortJava), ...files], isWhole);
  const facts: (Fact | false | undefined)[] = [
    ...added.map(additionFact),
    ...lacking.map((each): Fact => ['Lacking', each]),
    ...unknownLinks.map((path): Fact => ['New link', `${path} is not in the contract, and was not checked`]),
    base?.changed && ['Changed', changed || `nothing: the code and files are those of ${base.diff.old.target}`],
    notRun.length > 0 && [
      'Not run',
      `${listed(notRun.map(shortJava), isWhole)}. No scenario ran this changed code, so add one`,
    ],
    base?.ranAll && [
      'Ran all',
      `--only-changed left out nothing, since ${WHY_ALL[base.ranAll.kind](base.ranAll.name ?? '')}`,
    ],
  ];
  return facts.flatMap((fact) => (fact ? [fact] : []));
}

/** For the verdict's line. */
export function newsTally({ news }: VerifyResult): string {
  const { added = [], unknownLinks = [] } = news ?? {};
  const amounts = {
    'new operation': added.filter(({ isNew }) => isNew).length,
    'new parameter': added.flatMap(({ isNew, parameters }) => (isNew ? [] : parameters)).length,
    'unknown link': unknownLinks.length,
  };
  return Object.entries(amounts)
    .flatMap(([noun, amount]) => (amount > 0 ? [count(amount, noun)] : []))
    .join(', ');
}

const FIXTURES: Readonly<Record<string, string>> = {
  site: 'site',
  app: 'application',
  group: 'group',
  subject: 'subject',
  repository: 'repository',
};

/** Names come from a build, so each goes into the code as a string. */
const literal = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

function scenarioFor({ operation, isNew, parameters, request, answer }: Addition): string[] {
  const [method = '', path = ''] = operation.split(' ');
  const status = answer?.status ?? (method === 'DELETE' ? 204 : 200);
  const facts = [
    isNew && `statuses: [${status}]`,
    isNew && request && `request: ${literal(request)}`,
    isNew && answer?.root && `response: ${literal(answer.root)}`,
    parameters.length > 0 && `query: [${parameters.map(literal).join(', ')}]`,
  ];
  const variables = parametersIn(path);
  const made = variables.filter((name) => Object.hasOwn(FIXTURES, name));
  const isOnSite = made.includes('site') && made.includes('app');
  const values = variables.map(
    (name) =>
      `${/^\w+$/.test(name) ? name : literal(name)}: ${made.includes(name) ? `${name}.name` : "given.name('value')"}`,
  );
  const query = Object.entries(answer?.query ?? {}).map(
    ([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(value)}`,
  );
  const address = [
    variables.length > 0 ? `fillPath(${literal(path)}, { ${values.join(', ')} })` : literal(path),
    query.length > 0 && literal(`?${query.join('&')}`),
  ];
  const isOwn = made.length > 0 && made.length === variables.length;
  const access = method === 'GET' ? (made.length > 0 ? 'write' : 'read') : isOwn ? 'write' : 'disposable';
  const draft =
    request && /^(site|group|subject|repository)$/.test(request)
      ? `api.xml('${request}', given.draft.${request}())`
      : literal(`<${request}/>`);
  return [
    `operation(${literal(operation)}, { ${facts.filter(Boolean).join(', ')} });`,
    `scenario(${literal(`${operation} ${isNew ? `answers ${status}` : `takes ${parameters.join(' and ')}`}`)}, { access: '${access}' }, async ({ api, given, expect }) => {`,
    ...(isOnSite
      ? ['  const { site, app } = await given.siteWithApplication();']
      : made.map((name) => `  const ${name} = await given.${FIXTURES[name]}();`)),
    `  const path = ${address.filter(Boolean).join(' + ')};`,
    `  expect(await api.send('${method}', path${request ? `, { body: ${draft} }` : ''})).toHaveStatus(${status});`,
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
