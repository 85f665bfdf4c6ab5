import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import validRange from 'semver/ranges/valid.js';
import { reasonOf, UsageError } from '../../base/errors.js';
import { PACKAGE_ROOT } from '../../base/package-info.js';
import { sha256 } from '../../base/text.js';
import { runScenario } from './runner.js';
import { type Definition, type Scenario, takeDefinitions } from './scenario.js';

const SUITE_FILE = /(?<!\.d)\.[mc]?[jt]s$/;
const LONGEST_NAME = 70;

// A module runs once in a process, so what it declared must be kept.
const loaded = new Map<string, Definition[]>();

/** A file name that every system takes. The hash keeps apart titles that were cut or lost letters. */
function slugOf(text: string): string {
  const slug = text
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
  const isFaithful = slug.length > 0 && slug.length <= LONGEST_NAME && /^[ -~]*$/.test(text);
  return isFaithful ? slug : `${slug.slice(0, LONGEST_NAME - 7)}-${sha256(text).slice(0, 6)}`;
}

function faultIn(definition: Definition): string | undefined {
  const {
    access = 'write',
    releases = '*',
    needs = [],
    turn = 'first',
    formerTitle = '',
    title,
    body,
    location,
    ...others
  } = definition;
  const [unknown] = Object.keys(others);
  if (unknown) return `it has the option ${unknown}, and there are only access, releases, needs, turn and formerTitle`;
  if (typeof formerTitle !== 'string') return 'formerTitle must be a text';
  if (!['read', 'write', 'disposable'].includes(access)) return 'access must be read, write or disposable';
  if (turn !== 'first' && turn !== 'early') return 'turn must be first or early';
  if (!validRange(releases)) return 'releases must be a range such as >=1.17.0';
  return Array.isArray(needs) && needs.every((need) => ['database-server', 'throw-away'].includes(need))
    ? undefined
    : 'needs is a list that may hold database-server and throw-away';
}

async function importUserFile(file: string): Promise<void> {
  const { createJiti } = await import('jiti');
  const virtualModules = { 'appng-contract': await import('./public.js') };
  // From the suite's own place, so that the `paths` of its project's tsconfig apply.
  const jiti = createJiti(file, { virtualModules, tsconfigPaths: true });
  await jiti.import(file);
}

async function definitionsIn(file: string, load: () => Promise<unknown>): Promise<Definition[]> {
  try {
    if (!loaded.has(file)) await load();
  } catch (error) {
    takeDefinitions();
    throw new UsageError(
      `The suite ${file} cannot be loaded: ${reasonOf(error)}`,
      'Mend it, or move it out of the folder.',
    );
  }
  const definitions = loaded.get(file) ?? takeDefinitions();
  loaded.set(file, definitions);
  if (definitions.length > 0) return definitions;
  throw new UsageError(
    `The suite ${file} declares no scenario.`,
    'Call scenario() in it, or move helpers into a subfolder.',
  );
}

/** The code in a folder's subfolders, on which any of its suites may rest. */
function hashOfHelpers(folder: string, isTop: boolean = true): string {
  const parts = readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? '' : hashOfHelpers(path, false);
    return !isTop && entry.isFile() && SUITE_FILE.test(entry.name) ? readFileSync(path, 'latin1') : '';
  });
  return parts.some(Boolean) ? sha256(parts.join('')) : '';
}

/** Loads the files at the top of a folder, by name; by default the suites that ship with the harness. */
export async function loadScenarios(userFolder?: string): Promise<Scenario[]> {
  const folder = userFolder === undefined ? join(PACKAGE_ROOT, 'dist/suites') : resolve(userFolder);
  const files =
    existsSync(folder) && statSync(folder).isDirectory()
      ? readdirSync(folder).filter((name) => SUITE_FILE.test(name))
      : [];
  if (files.length === 0)
    throw new UsageError(`There is no suite in ${folder}.`, 'Give --suites a folder of .ts or .js files.');
  const load = (file: string): Promise<unknown> =>
    userFolder === undefined ? import(pathToFileURL(file).href) : importUserFile(file);
  const modules = Object.fromEntries(files.map((name) => [join(folder, name), () => load(join(folder, name))]));
  const helpers = hashOfHelpers(folder);
  return scenariosOfModules(modules, (file) => sha256(helpers + readFileSync(file, 'latin1')).slice(0, 12));
}

/** `modules` has a function that imports each suite, by its file. */
export async function scenariosOfModules(
  modules: Readonly<Record<string, () => Promise<unknown>>>,
  sourceOf?: (file: string) => string,
): Promise<Scenario[]> {
  const scenarios = new Map<string, Scenario>();
  for (const [file, load] of Object.entries(modules).sort(([left], [right]) => (left < right ? -1 : 1))) {
    const [name, source] = [basename(file), sourceOf?.(file)];
    const suite = slugOf(name.replace(SUITE_FILE, ''));
    for (const definition of await definitionsIn(file, load)) {
      const id = `${suite}/${slugOf(String(definition.formerTitle ?? definition.title))}`;
      const fault = scenarios.has(id) ? 'another scenario has the same title' : faultIn(definition);
      if (fault) throw new UsageError(`${name}, "${definition.title}": ${fault}.`, 'Mend the scenario.');
      const about = { ...definition, id, suite, source, access: definition.access ?? 'write' };
      scenarios.set(id, { ...about, run: (...setting) => runScenario(about, ...setting) });
    }
  }
  return [...scenarios.values()];
}
