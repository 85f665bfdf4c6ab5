import type { Unplaced } from '../../results/format/verify.js';
import type { Build } from '../../server/build/build.js';
import { lineageOf } from '../../server/build/build.js';
import type { ChangedClass, ChangedCode } from '../../server/build/changed-code.js';
import { methodName, ownerOf } from '../../server/build/class-file.js';
import { initialisedBy } from './initialisers.js';
import type { Reach } from './reach.js';

/** A scenario is concerned if it has run one of these methods, or any of these classes. */
export interface Concern {
  readonly methods: ReadonlySet<string>;
  readonly classes: ReadonlySet<string>;
}

const INTERFACE = 0x0200;
const CONSTRUCTION = /#<(cl)?init>/;

/** What is known of the build under test. Before its boot, that is only its classes. */
export interface Successor {
  readonly build: Build;
  /** The classes that it has loaded at its boot. */
  readonly loaded?: ReadonlySet<string>;
  /** The classes that have handlers. */
  readonly controllers?: ReadonlySet<string>;
}

function unplacedIn(
  { name, kind, methods }: ChangedClass,
  { build, loaded: loadedNow, controllers }: Successor,
  { boot, loaded, scenarios }: Reach,
): Unplaced | undefined {
  // A framework finds a class at the boot. Any other new one is reached only from changed code.
  if (!loaded.has(name)) {
    const isFound = loadedNow?.has(name) && !controllers?.has(name);
    const isAnnotated = 'RuntimeVisibleAnnotations' in (build.classNamed(name)?.attributes ?? {});
    return isFound && isAnnotated ? { kind: 'component', name } : undefined;
  }
  const atBoot = methods.find((key) => boot.has(key));
  if (atBoot) return { kind: 'boot', name: methodName(atBoot) };
  if (kind === 'bodies') return undefined;
  const isOwn = (key: string): boolean => ownerOf(key) === name;
  // Every controller is made at the boot, and does nothing there.
  if ([...boot].some((key) => isOwn(key) && !CONSTRUCTION.test(key))) return { kind: 'boot', name };
  // A framework may act on the declarations of an interface, or of a class that it makes at the boot.
  const isUsed = [...scenarios.values()].some(({ runs = [] }) =>
    [...runs].some((key) => isOwn(key) && !CONSTRUCTION.test(key)),
  );
  const isRead = Boolean((build.classNamed(name)?.access ?? 0) & INTERFACE) || [...boot].some(isOwn);
  return isRead && !isUsed ? { kind: 'no-code', name } : undefined;
}

/** The code of the base whose scenarios must run again. */
export function concernOf({ classes, files }: ChangedCode, successor: Successor, reach: Reach): Concern | Unplaced {
  const [file, now] = [files[0], successor.build];
  if (file !== undefined) return { kind: 'file', name: file };
  const unplaced = classes.map((each) => unplacedIn(each, successor, reach)).find(Boolean);
  if (unplaced) return unplaced;
  // A new method may take the place of an inherited one, in which the base has its probes.
  const inherited = classes.flatMap(({ name, methods }) => {
    const signatures = methods.filter((key) => !CONSTRUCTION.test(key)).map((key) => key.replace(/.*#/, ''));
    return lineageOf(name, now).flatMap((ancestor) => signatures.map((signature) => `${ancestor.name}#${signature}`));
  });
  const methods = new Set([...classes.flatMap((each) => each.methods), ...inherited]);
  const initialised = initialisedBy(methods, now, reach);
  if (initialised) return { kind: 'initialiser', name: initialised };
  return {
    methods,
    classes: new Set(classes.filter(({ kind }) => kind === 'shape' || kind === 'removed').map(({ name }) => name)),
  };
}

/** Each reload of the platform makes every controller anew, as the boot of the run does too. */
const IS_ONLY_MADE = /Controller#<(cl)?init>/;

export const concerns = ({ methods, classes }: Concern, key: string): boolean =>
  methods.has(key) || (classes.has(ownerOf(key)) && !IS_ONLY_MADE.test(key));
