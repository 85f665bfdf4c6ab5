import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { WarSource } from '../server/war.js';
import { recoverFolder } from '../store/folder.js';
import { UsageError } from '../util/errors.js';
import { parseServerUrl, type ServerAddress } from '../util/http/address.js';
import { PACKAGE_ROOT } from '../util/package-info.js';
import { compareReleases, looksLikeRelease } from '../util/release.js';

/** `label` is the target as typed, without credentials. */
export type TargetSpec = { readonly label: string } & (
  | { readonly kind: 'recording'; readonly folder: string }
  | { readonly kind: 'jvm' | 'docker'; readonly source: WarSource }
  | { readonly kind: 'image'; readonly image: string }
  | { readonly kind: 'url'; readonly address: ServerAddress }
);

const SHIPPED: string = join(PACKAGE_ROOT, 'cassettes');

export function shippedReleases(): string[] {
  return existsSync(SHIPPED) ? readdirSync(SHIPPED).filter(looksLikeRelease).sort(compareReleases) : [];
}

/** The folder of a target that must be a recording. */
export function recordingFolder(label: string): string {
  const spec = parseTarget(label);
  if (spec.kind === 'recording') return spec.folder;
  throw new UsageError(`${spec.label} is no recording.`, 'Make one with: appng-contract record TARGET --out DIR');
}

export function parseTarget(label: string): TargetSpec {
  const [, kind, rest] = /^(jvm|docker|image):(.+)$/s.exec(label) ?? [];
  if (kind === 'image' && rest) return { kind, label, image: rest };
  if ((kind === 'jvm' || kind === 'docker') && rest) {
    return {
      kind,
      label,
      source: looksLikeRelease(rest) && !/\.war$/i.test(rest) ? { release: rest } : { file: rest },
    };
  }
  if (/^https?:/i.test(label)) {
    const address = parseServerUrl(label);
    return { kind: 'url', label: `${address.base.href}/`, address };
  }
  if (shippedReleases().includes(label)) return { kind: 'recording', label, folder: join(SHIPPED, label) };
  recoverFolder(label);
  if (existsSync(label) && statSync(label).isDirectory()) return { kind: 'recording', label, folder: label };
  const shipped = `Recordings ship for ${shippedReleases().join(', ')}.`;
  if (/\.war$/i.test(label))
    throw new UsageError(`${label} is no recording.`, `To start it, give jvm:${label} or docker:${label}.`);
  if (looksLikeRelease(label))
    throw new UsageError(
      `There is no recording of appNG ${label}.`,
      `${shipped} For another release, give jvm:FILE.war.`,
    );
  throw new UsageError(
    `"${label}" is no folder and no other kind of target.`,
    `Give a release, a recording's folder, jvm:RELEASE, jvm:FILE.war, docker:RELEASE, docker:FILE.war, image:NAME or a URL. ${shipped}`,
  );
}

/** The newest shipped release that is not newer than this one, or else the oldest. */
export function nearestShipped(release: string): string {
  const all = shippedReleases();
  return all.findLast((each) => compareReleases(each, release) <= 0) ?? all[0] ?? release;
}
