import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeWhole } from '../../base/files/write.js';
import { ORIGIN_SHAPE, type Origin } from '../../connect/cassette/recording.js';
import { readYaml, toYaml } from '../../connect/cassette/yaml.js';
import { placeOfPath, type Resources } from './resources.js';
import type { Unread } from './walk.js';
import { UNREAD } from './walk.js';

export const SNAPSHOT_FILE = 'snapshot.yaml';

/** All that the API showed of a server, masked. */
export interface Snapshot {
  readonly origin: Origin;
  readonly resources: Resources;
  readonly unread: readonly Unread[];
  /** Only of one that was just taken: a text with its secrets put back, and how many requests it took. */
  readonly live?: { reveal(text: string): string; readonly requests: number };
}

const FIELD = z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]);
const SHAPE = z.object({
  origin: ORIGIN_SHAPE,
  unread: z.array(UNREAD),
  resources: z.record(
    z.string().refine((path) => path.startsWith('/') && placeOfPath(path).template !== ''),
    z.record(z.string(), FIELD),
  ),
});

export const holdsSnapshot = (folder: string): boolean => existsSync(join(folder, SNAPSHOT_FILE));

export function saveSnapshot(folder: string, { origin, unread, resources }: Snapshot): void {
  mkdirSync(folder, { recursive: true });
  writeWhole(join(folder, SNAPSHOT_FILE), toYaml({ origin, unread, resources: Object.fromEntries(resources) }));
}

export function readSnapshot(folder: string): Snapshot {
  const { origin, unread, resources } = readYaml(join(folder, SNAPSHOT_FILE), 'snapshot', SHAPE);
  return { origin, unread, resources: new Map(Object.entries(resources)) };
}
