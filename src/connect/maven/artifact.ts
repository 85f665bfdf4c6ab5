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
