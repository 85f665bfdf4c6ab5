import type { Addition, Unplaced, VerifyResult } from '../../results/format/result.js';
import { count } from '../../util/text.js';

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
  initialiser: (name) => `changed code sets the static fields of ${shortJava(name)}, which any scenario may read`,
  'no-code': (name) => `the declarations of ${shortJava(name)} have changed, and no scenario runs code of it`,
  component: (name) => `${shortJava(name)} is new, and a framework may pick it up by its annotations`,
  release: (name) => `only one of the two releases has the feature ${name}`,
  'not-booted': () => 'both the build and its base must be jvm: or docker: targets for that',
  'no-java': () => 'JaCoCo needs a local Java',
};

function additionFact({ operation, isNew, parameters, declared, handler, demands: demanded = [] }: Addition): Fact {
  const query = parameters.length > 0 ? `?${parameters.join('&')}` : '';
  const what = parameters.length > 0 ? 'a new parameter' : 'a new handler';
  const further = demanded.filter((each) => each !== query);
  const about = [
    !isNew && what,
    further.length > 0 && `with ${further.join(' and ')}`,
    handler && shortJava(handler),
    declared ? 'declared' : 'not declared',
  ];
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
    'new handler': added.filter(({ isNew, parameters }) => !isNew && parameters.length === 0).length,
    'unknown link': unknownLinks.length,
  };
  return Object.entries(amounts)
    .flatMap(([noun, amount]) => (amount > 0 ? [count(amount, noun)] : []))
    .join(', ');
}
