import { unique } from '../../base/lists.js';
import type { Build } from '../../connect/build/build.js';
import type { ChangedCode } from '../../connect/build/changed-code.js';
import { methodKey, methodName, ownerOf } from '../../connect/build/class-file.js';
import type { JudgedVerify } from '../result/judged.js';
import { withCauses } from '../verify/causes.js';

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

/** Gives each new finding the changed code that its scenario ran. Code that mostly failing scenarios ran comes first. */
export function withSuspects(
  { findings, scenarios }: JudgedVerify,
  changed: ChangedCode,
  ran: Ran,
): JudgedVerify['findings'] {
  const byScenario = new Map([...ran].map(([id, keys]) => [id, changedAmong(keys, changed)]));
  const failing = new Set(
    findings.filter(({ known }) => !known).flatMap(({ occurrences }) => occurrences.map(({ scenario }) => scenario)),
  );
  const suspicionOf = (name: string): number => {
    const runners = scenarios.filter(({ id }) => byScenario.get(id)?.includes(name));
    return runners.filter(({ id }) => failing.has(id)).length / Math.sqrt(runners.length);
  };
  const named = findings.map((finding) => {
    const own = finding.known ? [] : (byScenario.get(finding.occurrences[0]?.scenario ?? '') ?? []);
    return own.length > 0
      ? { ...finding, changedCode: own.toSorted((a, b) => suspicionOf(b) - suspicionOf(a)) }
      : finding;
  });
  return withCauses(named, ({ changedCode }) => changedCode?.[0]);
}

/** The changed methods of the new build that have code, and that neither its boot nor a scenario ran. */
export function notRunAmong({ classes }: ChangedCode, now: Build, ran: ReadonlySet<string>): string[] {
  return classes.flatMap(({ name, methods }) => {
    const own = now.classNamed(name)?.methods.filter(({ code }) => code.length > 0) ?? [];
    const idle = own.filter((method) => methods.includes(methodKey(name, method)) && !ran.has(methodKey(name, method)));
    const file = `${name.replace(/.*\.|\$.*/g, '')}.java`;
    return idle.map((method) => `${name}.${method.name}${method.line ? `(${file}:${method.line})` : ''}`);
  });
}
