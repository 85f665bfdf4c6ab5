import { unique } from '../../base/lists.js';
import type { Build } from './build.js';
import { type JavaClass, type JavaMethod, methodKey } from './class-file.js';

export interface ChangedClass {
  readonly name: string;
  /** `bodies`: only the code of its methods differs. `shape`: also what other classes, Spring or Hibernate see of it. */
  readonly kind: 'added' | 'removed' | 'bodies' | 'shape';
  /** The keys of the methods that differ, came or went. */
  readonly methods: readonly string[];
}

export interface ChangedCode {
  readonly classes: readonly ChangedClass[];
  /** Libraries, resources and settings. */
  readonly files: readonly string[];
}

const [PRIVATE, SYNTHETIC] = [0x0002, 0x1000];

/** Spring binds by the names of a handler's parameters. Those of other methods are only for people. */
function headOf({ name, descriptor, access, annotations, parameters }: JavaMethod): string {
  const seen = parameters.map((each) => [each.annotations, annotations.length > 0 && each.name]);
  return JSON.stringify([name, descriptor, access, annotations, seen]);
}

/** Generators write members in no fixed order. */
function shapeOf({ parents, access, annotations, fields, methods }: JavaClass): string {
  const visible = methods.filter((method) => !(method.access & (PRIVATE | SYNTHETIC)) || method.annotations.length > 0);
  const members = [...fields.map((field) => JSON.stringify(field)), ...visible.map(headOf)];
  return JSON.stringify([parents, access, annotations, members.sort()]);
}

function bodiesOf(own: JavaClass | undefined): Map<string, string> {
  return new Map(
    own?.methods.map((method) => [methodKey(own.name, method), headOf(method) + JSON.stringify(method.code)]),
  );
}

const differing = (old: ReadonlyMap<string, string>, now: ReadonlyMap<string, string>): string[] =>
  unique([...old.keys(), ...now.keys()])
    .filter((key) => old.get(key) !== now.get(key))
    .sort();

/** Lines, comments, the names of locals and the time of the build make no difference. */
export function changedCode(old: Build, now: Build): ChangedCode {
  const names = unique([...old.classFiles.keys(), ...now.classFiles.keys()]).sort();
  const classes = names.flatMap((name): ChangedClass[] => {
    const [oldBytes, newBytes] = [old.classFiles.get(name), now.classFiles.get(name)];
    if (oldBytes && newBytes?.equals(oldBytes)) return [];
    const [before, after] = [old.classNamed(name), now.classNamed(name)];
    const methods = differing(bodiesOf(before), bodiesOf(after));
    if (!before || !after) return [{ name, kind: after ? 'added' : 'removed', methods }];
    if (shapeOf(before) !== shapeOf(after)) return [{ name, kind: 'shape', methods }];
    return methods.length > 0 ? [{ name, kind: 'bodies', methods }] : [];
  });
  return { classes, files: differing(old.files, now.files) };
}
