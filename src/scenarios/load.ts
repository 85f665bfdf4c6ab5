import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Jiti } from 'jiti';
import validRange from 'semver/ranges/valid.js';
import { z } from 'zod';
import type { Declaration } from '../contract/extension.js';
import { FEATURES } from '../contract/features.js';
import { reasonOf, UsageError } from '../util/errors.js';
import { PACKAGE_ROOT } from '../util/package-info.js';
import { sha256 } from '../util/text.js';
import { unlessStuck } from './deadline.js';
import { framesIn, locationIn } from './location.js';
import { runScenario } from './runner.js';
import { type Definition, type Scenario, takeDeclarations, takeDefinitions } from './scenario.js';
import { SUITE_FILE, sourceHasher } from './source-hash.js';

const LONGEST_NAME = 70;

// A module runs once in a process, so what it declared must be kept.
const loaded = new Map<string, Definition[]>();
const declarations = new Map<string, Declaration[]>();

/** A file name that every system takes. The hash keeps apart titles that were cut or lost letters. */
export function slugOf(text: string): string {
  const slug = text
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
  const isFaithful = slug.length > 0 && slug.length <= LONGEST_NAME && /^[ -~]*$/.test(text);
  return isFaithful ? slug : `${slug.slice(0, LONGEST_NAME - 7)}-${sha256(text).slice(0, 6)}`;
}

const OPTIONS = z
  .strictObject({
    access: z.enum(['read', 'write', 'disposable']),
    releases: z.string().refine(validRange, 'must be a range such as >=1.17.0'),
    feature: z.enum(Object.keys(FEATURES)),
    needs: z.array(z.enum(['database-server', 'throw-away'])),
    turn: z.enum(['first', 'early', 'last']),
    timeout: z.number().positive(),
    formerTitle: z.string(),
  })
  .partial();

function faultIn({ title, body, origin, ...options }: Definition): string | undefined {
  if (options.feature && options.releases) return 'it takes a feature or releases, not both';
  const [issue] = OPTIONS.safeParse(options).error?.issues ?? [];
  if (issue?.code === 'unrecognized_keys')
    return `it has the option ${issue.keys[0]}, and there are only ${Object.keys(OPTIONS.shape).join(', ')}`;
  return issue && `${String(issue.path[0])}: ${issue.message}`;
}

/** From the suite's own place, so that the `paths` of its project's tsconfig apply. */
async function loaderAt(file: string): Promise<Jiti> {
  const { createJiti } = await import('jiti');
  return createJiti(file, { virtualModules: { 'appng-contract': await import('./public.js') }, tsconfigPaths: true });
}

/** A suite that another has imported has run then, and its scenarios were taken for that one's. */
function reclaim(file: string): Definition[] {
  const isOwn = ({ origin }: Definition): boolean =>
    framesIn(origin.stack ?? '', process.platform).some((frame) => basename(frame.file) === basename(file));
  const others = [...loaded].filter(([other]) => dirname(other) === dirname(file));
  for (const [other, definitions] of others)
    loaded.set(
      other,
      definitions.filter((each) => !isOwn(each)),
    );
  return others.flatMap(([, definitions]) => definitions.filter(isOwn));
}

async function loadOnce(file: string, load: () => Promise<unknown>): Promise<void> {
  if (loaded.has(file)) return;
  try {
    await unlessStuck(load(), () => undefined);
  } catch (error) {
    takeDefinitions();
    takeDeclarations();
    // The loader keeps what it has compiled, for which the disk may have no room.
    if (/^(ENOSPC|EDQUOT|EFBIG)$/.test((error as NodeJS.ErrnoException)?.code ?? '')) throw error;
    throw new UsageError(
      `The suite ${file} cannot be loaded: ${reasonOf(error)}`,
      'Fix it, or move it out of the folder.',
    );
  }
  declarations.set(file, takeDeclarations());
  const definitions = takeDefinitions();
  loaded.set(file, definitions.length > 0 ? definitions : reclaim(file));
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
  const load = async (file: string): Promise<unknown> =>
    userFolder === undefined ? import(pathToFileURL(file).href) : (await loaderAt(file)).import(file);
  const modules = Object.fromEntries(files.map((name) => [join(folder, name), () => load(join(folder, name))]));
  const resolver = userFolder === undefined ? undefined : await loaderAt(join(folder, files[0] ?? ''));
  return scenariosOfModules(modules, sourceHasher(folder, resolver));
}

/** `modules` has a function that imports each suite, by its file. */
export async function scenariosOfModules(
  modules: Readonly<Record<string, () => Promise<unknown>>>,
  sourceOf?: (file: string) => string,
): Promise<Scenario[]> {
  const scenarios = new Map<string, Scenario>();
  const files = Object.entries(modules).sort(([left], [right]) => (left < right ? -1 : 1));
  for (const [file, load] of files) await loadOnce(file, load);
  for (const [file] of files) {
    const [name, source, definitions = []] = [basename(file), sourceOf?.(file), loaded.get(file)];
    if (definitions.length === 0 && !declarations.get(file)?.length)
      throw new UsageError(
        `The suite ${file} declares no scenario.`,
        'Call scenario() in it, or move helpers into a subfolder.',
      );
    const suite = slugOf(name.replace(SUITE_FILE, ''));
    for (const definition of definitions) {
      const { title, formerTitle = title, access = 'write', feature } = definition;
      const releases = definition.releases ?? feature;
      const id = `${suite}/${slugOf(String(formerTitle))}`;
      const rival = scenarios.get(id)?.title;
      const fault =
        rival === undefined
          ? faultIn(definition)
          : `"${rival}" has the same id, ${id}, for which only letters and digits count`;
      if (fault)
        throw new UsageError(
          `${name}:${locationIn(definition.origin)?.line}, "${title}": ${fault}.`,
          'Fix the scenario.',
        );
      const about = { ...definition, id, suite, source, access, releases };
      scenarios.set(id, { ...about, run: (...setting) => runScenario(about, ...setting) });
    }
  }
  return [...scenarios.values()];
}

/** What the suites of these folders, or these files, have declared. They must have been loaded. */
export function declarationsOf(places: readonly string[]): Declaration[] {
  const isWanted = (file: string): boolean =>
    places.some((place) => place === file || resolve(place) === dirname(file));
  return [...declarations].flatMap(([file, own]) => (isWanted(file) ? own : []));
}
