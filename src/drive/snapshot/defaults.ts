import { readCassette } from '../../connect/cassette/cassette.js';
import { cassetteFile } from '../../connect/cassette/recording.js';
import { type Fields, stepsOf } from '../../contract/checks/step.js';
import { nearestShipped, recordingFolder } from '../targets/spec.js';
import { standardOf } from '../targets/target.js';

export type Owner = 'platform' | 'site';

/** The scenarios that list all properties of a fresh platform, and of a fresh site. */
const LISTED_BY: Readonly<Record<Owner, string>> = {
  platform: 'platform/the-platform-has-its-default-properties',
  site: 'site-property/a-sites-properties-are-listed-to-the-last',
};

/** The properties that appNG makes by itself, by the shipped recording that is nearest to a release. */
export function defaultPropertiesOf(release: string, owner: Owner): Map<string, Fields> {
  const shipped = nearestShipped(release);
  const steps = stepsOf(readCassette(cassetteFile(recordingFolder(shipped), LISTED_BY[owner])), standardOf(shipped));
  const added = steps.map(({ sent }) => sent.name);
  const list = steps.find(({ received }) => received.reading?.root?.name === 'properties')?.received.value as Fields[];
  return new Map(
    list.filter(({ name }) => !added.includes(String(name))).map((fields) => [String(fields.name), fields]),
  );
}
