export interface Artifact {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version: string;
  readonly extension: string;
  readonly classifier?: string;
}

/** Reads Maven's `group:artifact:version[:extension[:classifier]]`. */
export function artifact(coordinates: string): Artifact {
  const [groupId = '', artifactId = '', version = '', extension = 'jar', classifier] = coordinates.split(':');
  return { groupId, artifactId, version, extension, classifier };
}

export function fileNameOf({ artifactId, version, classifier, extension }: Artifact): string {
  return `${artifactId}-${version}${classifier ? `-${classifier}` : ''}.${extension}`;
}

/** The artifact's place in any Maven repository. */
export function pathOf(wanted: Artifact): string {
  return [...wanted.groupId.split('.'), wanted.artifactId, wanted.version, fileNameOf(wanted)].join('/');
}
