import { createHash } from 'node:crypto';
import { unique } from '../../util/lists.js';
import { escapeRegExp, sha256 } from '../../util/text.js';
import type { Build } from './build.js';
import { type JavaClass, methodKey, PRIVATE, SYNTHETIC } from './class-file.js';

const ANNOTATED = 'RuntimeVisibleAnnotations';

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

/** Generators write members in no fixed order. */
function shapeOf({ methods, fields, ...rest }: JavaClass): string {
  const visible = methods.filter(
    ({ access, attributes }) => !(access & (PRIVATE | SYNTHETIC)) || ANNOTATED in attributes,
  );
  const heads = visible.map(({ code, line, parameterNames, ...head }) => head);
  return JSON.stringify([rest, [...fields, ...heads].map((member) => JSON.stringify(member)).sort()]);
}

function bodiesOf(own: JavaClass | undefined): Map<string, string> {
  return new Map(own?.methods.map(({ line, ...method }) => [methodKey(own.name, method), JSON.stringify(method)]));
}

/** It is the same for every build of one source, whenever that was made. */
export function hashOfBuild(build: Build): string {
  const hash = createHash('sha256').update(build.release);
  for (const name of [...build.classFiles.keys()].sort()) {
    const own = build.classNamed(name) as JavaClass;
    hash.update(shapeOf(own) + [...bodiesOf(own).values()].sort().join());
  }
  return hash.update([...filesWithout(build, [build.release])].sort().join()).digest('hex');
}

function filesWithout({ files }: Build, releases: readonly string[]): Map<string, string> {
  const stamps = new RegExp(
    releases
      .toSorted((left, right) => right.length - left.length)
      .map(escapeRegExp)
      .join('|'),
    'g',
  );
  return new Map([...files].map(([name, content]) => [name.replace(stamps, ''), sha256(content.replace(stamps, ''))]));
}

const differing = (old: ReadonlyMap<string, string>, now: ReadonlyMap<string, string>): string[] =>
  unique([...old.keys(), ...now.keys()])
    .filter((key) => old.get(key) !== now.get(key))
    .sort();

/** Debug information, the order of members and constants, the version and the time of the build make no difference. */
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
  const releases = [old.release, now.release];
  return { classes, files: differing(filesWithout(old, releases), filesWithout(now, releases)) };
}
