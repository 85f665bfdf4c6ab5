import { z } from 'zod';
import { BODY_FILE } from '../store/holding.js';
import { UsageError } from '../util/errors.js';
import { readTextFile } from '../util/files/read.js';
import { END, RESTORE, readYaml } from '../util/files/yaml.js';
import type { Exchange, Method } from '../util/http/exchange.js';
import { Recent } from '../util/recent.js';
import { restoreBody, type StoredBody } from './body.js';
import { readBodyFile } from './body-files.js';
import { isGrowing } from './recording.js';
import { NEWEST_VERSION } from './writer.js';

const REMEMBERED_FROM = 1024 ** 2;

const MESSAGE = {
  headers: z.record(z.string(), z.union([z.string(), z.array(z.string())])).optional(),
  xml: z.string().optional(),
  text: z.string().optional(),
  base64: z.string().optional(),
  file: z.string().regex(BODY_FILE).optional(),
};

const ENTRIES = z.array(
  z.object({
    step: z.number(),
    overlaps: z.int().positive().optional(),
    request: z.strictObject({ line: z.string().regex(/^[A-Z]+ \//), ...MESSAGE }),
    response: z.strictObject({ status: z.number().int(), ...MESSAGE, bodyOfStep: z.number().int().optional() }),
  }),
);
const CASSETTE = z.object({ scenario: z.string(), exchanges: ENTRIES });

export type Entry = z.infer<typeof ENTRIES>[number];

/** A kill may have cut a growing cassette within its last entry. */
function withoutCutEntry(text: string): string {
  if (!isGrowing(text) || /^complete: true\s*$/m.test(text.slice(-200))) return text;
  return `${text.slice(0, text.lastIndexOf('\n  - step: ') + 1)}${END}`;
}

/** One run reads a client's traffic several times. */
let lastLarge: { readonly text: string; readonly content: z.infer<typeof CASSETTE> } | undefined;

function contentOf(file: string, text: string = readTextFile(file, 'cassette')): z.infer<typeof CASSETTE> {
  if (lastLarge?.text === text) return lastLarge.content;
  const content = readYaml(file, 'cassette', CASSETTE, withoutCutEntry(text), NEWEST_VERSION);
  if (text.length > REMEMBERED_FROM) lastLarge = { text, content };
  return content;
}

export const titleOfCassette = (file: string): string => contentOf(file).scenario;

/** Those in a part of a cassette, as its writer gave it. */
export function entriesIn(file: string, part: string): Entry[] {
  const text = `formatVersion: ${NEWEST_VERSION}\nscenario: ''\nexchanges:\n${part}${END}`;
  return readYaml(file, 'cassette', CASSETTE, text, NEWEST_VERSION).exchanges;
}

/** Where the bodies lie that an entry does not hold itself. */
export interface Bodies {
  inFile(name: string): Buffer;
  ofStep(step: number): Buffer | undefined;
}

export function exchangeOf(file: string, number: number, entry: Entry | undefined, bodies: Bodies): Exchange {
  const damaged = (): UsageError => new UsageError(`The cassette ${file} is damaged at step ${number}.`, RESTORE);
  if (entry?.step !== number) throw damaged();
  const { request, response, overlaps } = entry;
  const bodyOf = (stored: StoredBody & { file?: string }): Buffer =>
    stored.file === undefined ? restoreBody(stored) : bodies.inFile(stored.file);
  const body = response.bodyOfStep === undefined ? bodyOf(response) : bodies.ofStep(response.bodyOfStep);
  if (!body) throw damaged();
  const space = request.line.indexOf(' ');
  const [method, path] = [request.line.slice(0, space) as Method, request.line.slice(space + 1)];
  return {
    request: { method, path, headers: request.headers ?? {}, body: bodyOf(request) },
    response: { status: response.status, headers: response.headers ?? {}, body },
    ...(overlaps && { overlaps: Math.min(overlaps, number - 1) }),
  };
}

/** `text` is that on disk, unless it is given. */
export function readCassette(file: string, text?: string): Exchange[] {
  const exchanges: Exchange[] = [];
  const read = new Recent<Buffer>(Number.POSITIVE_INFINITY);
  const bodies: Bodies = {
    inFile: (name) => read.of(name, () => readBodyFile(file, name)),
    ofStep: (step) => exchanges[step - 1]?.response.body,
  };
  for (const entry of contentOf(file, text).exchanges)
    exchanges.push(exchangeOf(file, exchanges.length + 1, entry, bodies));
  return exchanges;
}
