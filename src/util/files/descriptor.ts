import { unzipSync } from 'fflate';

const LARGEST_DESCRIPTOR = 5_000_000;

export interface DescriptorFile {
  readonly isTemplate: boolean;
  readonly bytes: Uint8Array;
}

/** The application.xml or template.xml of a package, where appNG looks for it. Nothing for bytes that are no package. */
export function descriptorFileIn(archive: Uint8Array): DescriptorFile | undefined {
  const names: string[] = [];
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(archive, {
      filter: ({ name, originalSize }) =>
        names.push(name) > 0 &&
        originalSize < LARGEST_DESCRIPTOR &&
        /^(application|([^/]*\/)?template)\.xml$/.test(name),
    });
  } catch {
    return undefined;
  }
  // appNG takes a template's first entry for its folder.
  const [folder] = names;
  const template = names.includes(`${folder}conf/platform.xml`) ? files[`${folder}template.xml`] : undefined;
  const bytes = files['application.xml'] ?? template;
  return bytes && { bytes, isTemplate: bytes === template };
}
