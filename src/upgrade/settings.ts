import { propertyNameAfter } from '../contract/resources.js';
import type { Difference } from '../results/changes/difference.js';
import type { FileFate } from '../server/installation.js';
import { defaultPropertiesOf, holdsReleaseDefault } from '../snapshots/defaults.js';
import type { Snapshot } from '../snapshots/snapshot.js';
import { grouped } from '../util/lists.js';
import type { Shown } from './sites/changes.js';

const CACHE_SETTING = 'ehcacheConfig';
const FATES = {
  new: 'added',
  dropped: 'lost',
  driver: 'lost',
  overwritten: 'changed',
  outdated: 'changed',
  stale: 'lost',
} as const;

/** The migration keeps the name of an Ehcache file for Hazelcast, which cannot read it. */
export function misreadSettings({ origin, resources }: Snapshot, successor: string): Shown[] {
  const resource = `/platform/property/${CACHE_SETTING}`;
  const [fields, heir] = [resources.get(resource), propertyNameAfter(CACHE_SETTING, origin.release, successor)];
  // The new release overwrites a default, whoever has set it.
  const isSet =
    fields && fields.value !== fields.defaultValue && !holdsReleaseDefault(origin.release, resource, fields);
  if (!isSet || heir === CACHE_SETTING || /hazelcast/i.test(String(fields.value))) return [];
  const shipped = String(defaultPropertiesOf(successor, 'platform').get(heir)?.value);
  // In a data folder the settings lie one level higher.
  const received = String(fields.value).startsWith('conf/') ? shipped.replace('WEB-INF/', '') : shipped;
  const place = { resource, entry: heir };
  return [
    [
      [{ kind: 'misread-setting', fate: 'renamed', severity: 'breaking', place, expected: fields.value, received }],
      [resource],
    ],
  ];
}

export function fileChanges(fates: readonly FileFate[]): Shown[] {
  return [...grouped(fates, ({ fate }) => fate)].map(([fate, files]) => {
    const differenceOf = ({ name }: FileFate): Difference => ({
      kind: `files-${fate}`,
      fate: FATES[fate],
      severity: fate === 'new' ? 'info' : 'warning',
      place: { entry: name },
    });
    const [first, ...others] = files;
    return [[differenceOf(first), ...others.map(differenceOf)], files.map(({ name }) => name)];
  });
}
