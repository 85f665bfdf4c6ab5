import { type Build, readBuild } from '../server/build/build.js';
import { webappAt } from '../server/build/webapp.js';
import { findJava } from '../server/java/find.js';
import { mavenFor } from '../server/maven/repository.js';
import { resolveWar, type War } from '../server/war.js';
import type { TargetSpec } from './spec.js';
import type { TargetOptions } from './target.js';

export interface Built {
  readonly build: Build;
  /** An image has none. */
  readonly war?: War;
}

/** Once for each target, since a snapshot's newest build may change meanwhile. */
const known = new WeakMap<TargetSpec, Promise<Built | undefined>>();

async function read(spec: TargetSpec, options: TargetOptions): Promise<Built | undefined> {
  if (spec.kind === 'recording' || spec.kind === 'url') return undefined;
  if (spec.kind === 'image') {
    const build = await (await import('../server/image/look.js')).buildInImage(spec.image, options);
    return build && { build };
  }
  // Before a download of 100 MB.
  if (spec.kind === 'jvm') findJava();
  else await (await import('../server/engine/engine.js')).clientOfEngine();
  const war = await resolveWar(spec.source, mavenFor(options));
  const files = [war.file, war.appngizerFile ?? []].flat().map((file) => webappAt(file).files());
  const build = await readBuild(war.release, files);
  return { build, war };
}

/** Nothing where the build is not at hand. */
export function buildOf(spec: TargetSpec, options: TargetOptions): Promise<Built | undefined> {
  const built = known.get(spec) ?? read(spec, options);
  known.set(spec, built);
  return built;
}
