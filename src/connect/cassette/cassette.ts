import { z } from 'zod';
import { UsageError } from '../../base/errors.js';
import { readTextFile } from '../../base/files/read.js';
import type { Exchange, Headers, Method } from '../../base/http/exchange.js';
import { sha256 } from '../../base/text.js';
import { isText, restoreBody, type StoredBody, storeBody } from './body.js';
import { BODY_FILE, readBodyFile } from './body-files.js';
import { dumpYaml, FORMAT_VERSION, RESTORE, readYaml, toYaml } from './yaml.js';

/** Shorter bodies are repeated; a reference would not be easier to read. */
const SHARED_FROM_BYTES = 400;
const OWN_FILE_FROM_BYTES = 64 * 1024;
const REMEMBERED_FROM = 1024 ** 2;
/** It adds bodies in files of their own, and the key `growing`. */
const NEWEST_VERSION = 2;

const MESSAGE = {
  headers: z.record(z.string(), z.union([z.string(), z.array(z.string())])).optional(),
  xml: z.string().optional(),
  text: z.string().optional(),
  base64: z.string().optional(),
  file: z.string().regex(BODY_FILE).optional(),
};

const CASSETTE = z.object({
  scenario: z.string(),
  exchanges: z.array(
    z.object({
      step: z.number(),
      request: z.strictObject({ line: z.string().regex(/^[A-Z]+ \//), ...MESSAGE }),
      response: z.strictObject({ status: z.number().int(), ...MESSAGE, bodyOfStep: z.number().int().optional() }),
    }),
  ),
});

const headersOf = (headers: Headers): { headers?: Headers } => (Object.keys(headers).length > 0 ? { headers } : {});

/** Writes the parts of one cassette. The exchanges must be masked already. */
export class CassetteWriter {
  static readonly END = 'complete: true\n';
  private steps = 0;
  private readonly firstSteps = new Map<string, number>();
  private readonly bodyFiles = new Set<string>();
  private untaken = new Map<string, Buffer>();

  constructor(private readonly hasBodyFiles: boolean) {}

  /** Version 2 is named only where version 1 will not do, so that an older appng-contract reads what it can. */
  head(scenario: string, growing: boolean): string {
    const formatVersion = growing || this.bodyFiles.size > 0 ? NEWEST_VERSION : FORMAT_VERSION;
    return `${dumpYaml({ formatVersion, ...(growing && { growing }), scenario })}exchanges:\n`;
  }

  entries(exchanges: readonly Exchange[]): string {
    return exchanges.length === 0
      ? ''
      : dumpYaml({ exchanges: exchanges.map((each) => this.entryOf(each)) }).slice('exchanges:\n'.length);
  }

  /** Those that the entries since the last call refer to, and no earlier ones. */
  takeBodies(): ReadonlyMap<string, Buffer> {
    const bodies = this.untaken;
    this.untaken = new Map();
    return bodies;
  }

  entryOf({ request, response }: Exchange): object {
    const step = ++this.steps;
    const key = response.body.length >= SHARED_FROM_BYTES ? sha256(response.body) : undefined;
    const bodyOfStep = key && this.firstSteps.get(key);
    if (key && !bodyOfStep) this.firstSteps.set(key, step);
    return {
      step,
      request: {
        line: `${request.method} ${request.path}`,
        ...headersOf(request.headers),
        ...this.stored(request.body),
      },
      response: {
        status: response.status,
        ...headersOf(response.headers),
        ...(bodyOfStep ? { bodyOfStep } : this.stored(response.body)),
      },
    };
  }

  private stored(body: Buffer): StoredBody | { file: string } {
    if (!this.hasBodyFiles || body.length < OWN_FILE_FROM_BYTES || isText(body)) return storeBody(body);
    const file = sha256(body);
    if (!this.bodyFiles.has(file)) this.untaken.set(file, body);
    this.bodyFiles.add(file);
    return { file };
  }
}

/** The exchanges must be masked already. */
export function formatCassette(scenario: string, exchanges: readonly Exchange[]): string {
  const writer = new CassetteWriter(false);
  return toYaml({ scenario, exchanges: exchanges.map((each) => writer.entryOf(each)) });
}

/** A kill may have cut a growing cassette within its last entry. */
function withoutCutEntry(text: string): string {
  if (!/^formatVersion: \d+\r?\ngrowing: true\r?\n/.test(text) || /^complete: true\s*$/m.test(text.slice(-200)))
    return text;
  return `${text.slice(0, text.lastIndexOf('\n  - step: ') + 1)}${CassetteWriter.END}`;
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

/** `text` and `bodies` are those on disk, unless they are given. */
export function readCassette(file: string, text?: string, bodies?: ReadonlyMap<string, Buffer>): Exchange[] {
  const exchanges: Exchange[] = [];
  const read = new Map(bodies);
  const bodyOf = ({ file: name, ...stored }: StoredBody & { file?: string }): Buffer => {
    if (name === undefined) return restoreBody(stored);
    const body = read.get(name) ?? readBodyFile(file, name);
    read.set(name, body);
    return body;
  };
  for (const { step, request, response } of contentOf(file, text).exchanges) {
    const body =
      response.bodyOfStep === undefined ? bodyOf(response) : exchanges[response.bodyOfStep - 1]?.response.body;
    if (step !== exchanges.length + 1 || !body)
      throw new UsageError(`The cassette ${file} is damaged at step ${exchanges.length + 1}.`, RESTORE);
    const space = request.line.indexOf(' ');
    const method = request.line.slice(0, space) as Method;
    exchanges.push({
      request: {
        method,
        path: request.line.slice(space + 1),
        headers: request.headers ?? {},
        body: bodyOf(request),
      },
      response: { status: response.status, headers: response.headers ?? {}, body },
    });
  }
  return exchanges;
}
