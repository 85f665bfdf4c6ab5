import { withDocument } from '../../base/xml/document.js';
import { childOf, type Element, treeOf } from '../../base/xml/tree.js';
import type { Artifact } from './artifact.js';

const textOf = (parent: Element | undefined, name: string): string => childOf(parent, name)?.text.trim() ?? '';

/** The newest build by a snapshot's maven-metadata.xml. Nothing where the repository keeps only one, under the plain name. */
export function newestBuildIn(metadata: Buffer, { version, extension, classifier = '' }: Artifact): string | undefined {
  const versioning = childOf(withDocument(metadata, undefined, treeOf), 'versioning');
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
