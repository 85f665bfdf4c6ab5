import { idOfMapping } from '../../contract/extension.js';
import { withCauses } from '../../results/findings/causes.js';
import type { JudgedFinding, JudgedVerify } from '../../results/format/judged.js';
import type { Build } from '../../server/build/build.js';
import type { ChangedCode } from '../../server/build/changed-code.js';
import { methodKey, methodName, ownerOf } from '../../server/build/class-file.js';
import type { Mapping } from '../../server/build/handlers.js';
import { unique } from '../../util/lists.js';

/** By a scenario's id, the keys of the methods of changed classes that it ran. */
export type Ran = ReadonlyMap<string, readonly string[]>;

/** Where only the shape of a class has changed, each of its methods stands for the class. */
function changedAmong(keys: readonly string[], { classes }: ChangedCode): string[] {
  const nameOf = (key: string): string[] => {
    const own = classes.find(({ name }) => name === ownerOf(key));
    return own?.methods.includes(key) ? [methodName(key)] : own?.methods.length === 0 ? [own.name] : [];
  };
  return unique(keys.flatMap(nameOf));
}

const sourceFileOf = (className: string): string => `${className.replace(/.*\.|\$.*/g, '')}.java`;

/** Among methods of one name, it takes a changed one. */
function startOf(method: string | undefined, { classes }: ChangedCode, build: Build): JudgedFinding['changedAt'] {
  for (const { name, methods } of classes)
    for (const each of build.classNamed(name)?.methods ?? []) {
      const key = methodKey(name, each);
      if (each.line && methods.includes(key) && methodName(key) === method)
        return { method, file: sourceFileOf(name), line: each.line };
    }
  return undefined;
}

/**
 * Gives each new finding the changed code that its scenario ran. The handler of its operation comes first, and those of
 * other operations last. Among equals, code comes first that mostly failing scenarios ran.
 */
export function withSuspects(
  { findings, scenarios }: JudgedVerify,
  changed: ChangedCode,
  ran: Ran,
  build: Build,
  mappings: readonly Mapping[],
): JudgedVerify['findings'] {
  const byScenario = new Map([...ran].map(([id, keys]) => [id, changedAmong(keys, changed)]));
  const failing = new Set(
    findings.filter(({ known }) => !known).flatMap(({ occurrences }) => occurrences.map(({ scenario }) => scenario)),
  );
  const suspicionOf = (name: string, operation: string): number => {
    const served = mappings.filter(({ handler }) => methodName(handler) === name).map(idOfMapping);
    const runners = scenarios.filter(({ id }) => byScenario.get(id)?.includes(name));
    const nearness = served.includes(operation) ? 2 : served.length === 0 ? 1 : 0;
    return nearness + runners.filter(({ id }) => failing.has(id)).length / (runners.length + 1);
  };
  const named = findings.map((finding) => {
    const { known, occurrences, operation } = finding;
    const own = known ? [] : (byScenario.get(occurrences[0]?.scenario ?? '') ?? []);
    const changedCode = own.toSorted((a, b) => suspicionOf(b, operation) - suspicionOf(a, operation));
    return own.length > 0 ? { ...finding, changedCode, changedAt: startOf(changedCode[0], changed, build) } : finding;
  });
  return withCauses(named, ({ changedCode }) => changedCode?.[0]);
}

/** The changed methods of the new build that have code, and that neither its boot nor a scenario ran. */
export function notRunAmong(
  { classes }: ChangedCode,
  now: Build,
  ran: ReadonlySet<string>,
  { findings }: JudgedVerify,
): string[] {
  // JaCoCo misses a method that throws at once.
  const thrown = findings.flatMap(({ frames = [] }) => frames.map(({ method }) => method));
  return classes.flatMap(({ name, methods }) => {
    const own = now.classNamed(name)?.methods.filter(({ code }) => code.length > 0) ?? [];
    const idle = own.filter((method) => methods.includes(methodKey(name, method)) && !ran.has(methodKey(name, method)));
    return idle
      .filter((method) => !thrown.includes(`${name}.${method.name}`))
      .map((method) => `${name}.${method.name}${method.line ? `(${sourceFileOf(name)}:${method.line})` : ''}`);
  });
}
