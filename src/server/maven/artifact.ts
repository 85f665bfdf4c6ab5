import { childOf, type Element, parseXml } from '../../util/xml/tree.js';

export interface Artifact {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version: string;
  readonly extension: string;
  readonly classifier?: string;
  /** Of a snapshot: its version in the file's name, such as `1.0-20260102.030405-8`. */
  readonly build?: string;
}

/** Reads Maven's `group:artifact:version[:extension[:classifier]]`. */
export function artifact(coordinates: string): Artifact {
  const [groupId = '', artifactId = '', version = '', extension = 'jar', classifier] = coordinates.split(':');
  return { groupId, artifactId, version, extension, classifier };
}

export function fileNameOf({ artifactId, version, build, classifier, extension }: Artifact): string {
  return `${artifactId}-${build ?? version}${classifier ? `-${classifier}` : ''}.${extension}`;
}

/** The artifact's place in any Maven repository. */
export function pathOf(wanted: Artifact): string {
  return [...wanted.groupId.split('.'), wanted.artifactId, wanted.version, fileNameOf(wanted)].join('/');
}

export const isSnapshot = ({ version }: Artifact): boolean => version.endsWith('-SNAPSHOT');

const textOf = (parent: Element | undefined, name: string): string => childOf(parent, name)?.text.trim() ?? '';

/** When a snapshot was last deployed or installed, as `yyyyMMddHHmmss`. */
export const updatedIn = (metadata: Buffer): string => textOf(childOf(parseXml(metadata), 'versioning'), 'lastUpdated');

/** The newest build by a snapshot's maven-metadata.xml. Nothing where the repository keeps only one, under the plain name. */
export function newestBuildIn(metadata: Buffer, { version, extension, classifier = '' }: Artifact): string | undefined {
  const versioning = childOf(parseXml(metadata), 'versioning');
  const [listed] = (childOf(versioning, 'snapshotVersions')?.children ?? [])
    .filter((entry) => textOf(entry, 'extension') === extension && textOf(entry, 'classifier') === classifier)
    .sort((left, right) => Number(textOf(right, 'updated')) - Number(textOf(left, 'updated')));
  // Maven 2 wrote only this.
  const [timestamp = '', number] = ['timestamp', 'buildNumber'].map((name) =>
    textOf(childOf(versioning, 'snapshot'), name),
  );
  const build = textOf(listed, 'value') || (timestamp && version.replace(/SNAPSHOT$/, `${timestamp}-${number}`));
  // It becomes part of a path.
  if (!/^[\w.-]*$/.test(build)) throw new Error('its maven-metadata.xml names no proper build');
  return build && build !== version ? build : undefined;
}
