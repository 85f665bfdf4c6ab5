import { departuresOf } from '../contract/extension.js';
import { isFinishedRelease } from '../contract/features.js';
import { secretNamesOf } from '../mask/secret-names.js';
import { holdsTraffic } from '../recordings/recording.js';
import { orClose, UsageError } from '../util/errors.js';
import { Schema } from '../util/xml/schema.js';
import type { Built } from './build-of.js';
import { findFeatures } from './find-features.js';
import { openRecording } from './of-recording.js';
import { demandSecret } from './shared-secret.js';
import type { TargetSpec } from './spec.js';
import { extended, schemaInFile, type Target, type TargetOptions } from './target.js';

type Kind = TargetSpec['kind'];

/** An option that a target would ignore is refused, lest the user believe that it took effect. */
const ONLY_FOR: readonly (readonly [keyof TargetOptions, string, readonly Kind[]])[] = [
  ['database', '--database', ['jvm', 'docker', 'image', 'recording']],
  ['serverCoverage', '--server-coverage', ['jvm', 'docker']],
  ['properties', '--properties', ['jvm', 'docker']],
  ['jvmOption', '--jvm-option', ['jvm', 'docker']],
  ['debugPort', '--debug-port', ['jvm']],
  ['baseImage', '--base-image', ['docker']],
  ['databaseImage', '--database-image', ['docker', 'image']],
  ['imagePort', '--image-port', ['image']],
  ['imageEnv', '--image-env', ['image']],
  ['imageFile', '--image-file', ['image']],
  ['repositoryDir', '--repository-dir', ['url', 'image']],
];

export function checkOptions({ kind, label }: TargetSpec, options: TargetOptions): void {
  for (const [key, flag, kinds] of ONLY_FOR) {
    if (options[key] !== undefined && !kinds.includes(kind))
      throw new UsageError(`${flag} does not apply to ${label}.`, `It is for these targets: ${kinds.join(', ')}.`);
  }
  if (options.repositoryDir !== undefined && !/^(\/|\w:[/\\])./.test(options.repositoryDir)) {
    throw new UsageError(
      '--repository-dir is not an absolute path.',
      'Give a folder on the server that exists and that appNG may write to.',
    );
  }
}

/** Of several targets, each gets the options that apply to it. One that applies to none is refused. */
export function optionsForEach(specs: readonly TargetSpec[], options: TargetOptions): TargetOptions[] {
  const started = specs.filter(({ kind }) => kind !== 'url' && kind !== 'recording');
  if (started.length > 1 && options.database?.startsWith('jdbc:'))
    throw new UsageError(
      'One JDBC URL cannot serve two servers, since each needs an empty database.',
      'Give --database mariadb or postgres, or record each target by itself and compare the recordings.',
    );
  return specs.map((spec, place) => {
    const forOthers = ONLY_FOR.filter(
      ([, , kinds]) => !kinds.includes(spec.kind) && specs.some(({ kind }) => kinds.includes(kind)),
    );
    // A client's traffic has one take, which does not say on what its server ran.
    const isTraffic = spec.kind === 'recording' && started.length > 0 && holdsTraffic(spec.folder);
    const secretFile = (place > 0 && options.newSecretFile) || options.secretFile;
    const debugPort = place === specs.length - 1 ? options.debugPort : undefined;
    const own = {
      ...options,
      secretFile,
      debugPort,
      database: isTraffic ? undefined : options.database,
      ...Object.fromEntries(forOthers.map(([key]) => [key, undefined])),
    };
    checkOptions(spec, own);
    return own;
  });
}

/** Whether what a run writes can be left when it ends, so that Ctrl-C must wait for the tidying. */
export function outlivesRun(
  { kind }: TargetSpec,
  { write, disposable }: Pick<TargetOptions, 'write' | 'disposable'>,
): boolean {
  return kind === 'image' || (kind === 'url' && Boolean(write || disposable));
}

/** Nothing where the build is not at hand. Live targets are imported late, since a replay needs none of their libraries. */
export async function builtOf(spec: TargetSpec, options: TargetOptions): Promise<Built | undefined> {
  checkOptions(spec, options);
  return spec.kind === 'recording' || spec.kind === 'url'
    ? undefined
    : (await import('./build-of.js')).buildOf(spec, options);
}

async function open(spec: TargetSpec, options: TargetOptions, built: Built | undefined): Promise<Target> {
  const schema = options.schema === undefined ? undefined : schemaInFile(options.schema);
  switch (spec.kind) {
    case 'recording':
      return openRecording(spec.label, spec.folder, options.database, schema);
    case 'url':
      return (await import('./of-url.js')).openRunning(
        { ...spec, secret: options.secret ?? demandSecret(options.secretFile) },
        options,
        schema,
      );
    case 'image':
      return (await import('./of-image.js')).openImage(spec.label, spec.image, options, schema);
    default:
      return (await import('./of-war.js')).openThrowAway({ ...spec, war: built?.war }, options, schema);
  }
}

/** Starts or connects to a target, whose contract is its release's with what its build and the project add. */
export async function openTarget(spec: TargetSpec, given: TargetOptions): Promise<Target> {
  const options = { ...given, secretNames: secretNamesOf(given) };
  const built = await builtOf(spec, options);
  const target = await open(spec, options, built);
  return orClose(target.close, async () => {
    const { origin, connection, started } = target;
    const mappings = await started?.mappings();
    const isUnknown = connection !== undefined && !isFinishedRelease(origin.release);
    // An image is otherwise judged by the catalog's XSD of its number.
    const xsd = isUnknown && built?.build.xsd && new Schema(built.build.xsd, `the XSD in ${spec.label}`);
    const evidence = isUnknown && { connection, mappings, build: built?.build, xsd: xsd ? xsd.model : undefined };
    const features = evidence ? await findFeatures(origin.release, evidence) : undefined;
    const schema = (spec.kind === 'image' && options.schema === undefined && xsd) || target.standard.schema;
    const { contract } = extended(target.standard, { features });
    const departures = mappings && departuresOf(mappings, (condition) => contract.is(condition));
    return {
      ...target,
      mappings,
      standard: extended({ contract, schema }, { declared: options.operations, departures }),
    };
  });
}
