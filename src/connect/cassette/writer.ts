import type { Exchange, Headers } from '../../base/http/exchange.js';
import { sha256 } from '../../base/text.js';
import { isText, type StoredBody, storeBody } from './body.js';
import { dumpYaml, FORMAT_VERSION, toYaml } from './yaml.js';

/** Shorter bodies are repeated; a reference would not be easier to read. */
const SHARED_FROM_BYTES = 400;
const OWN_FILE_FROM_BYTES = 64 * 1024;
/** It adds bodies in files of their own, and the key `growing`. */
export const NEWEST_VERSION = 2;

const headersOf = (headers: Headers): { headers?: Headers } => (Object.keys(headers).length > 0 ? { headers } : {});

/** Writes the parts of one cassette. The exchanges must be masked already. */
export class CassetteWriter {
  private steps = 0;
  private readonly firstSteps = new Map<string, number>();
  /** Those that the entries refer to, by their names. */
  readonly bodyFiles: Map<string, Buffer> = new Map();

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

  entryOf({ request, response, overlaps }: Exchange): object {
    const step = ++this.steps;
    const key = response.body.length >= SHARED_FROM_BYTES ? sha256(response.body) : undefined;
    const bodyOfStep = key && this.firstSteps.get(key);
    if (key && !bodyOfStep) this.firstSteps.set(key, step);
    return {
      step,
      ...(overlaps && { overlaps }),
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
    this.bodyFiles.set(file, body);
    return { file };
  }
}

/** The exchanges must be masked already. */
export function formatCassette(scenario: string, exchanges: readonly Exchange[]): string {
  const writer = new CassetteWriter(false);
  return toYaml({ scenario, exchanges: exchanges.map((each) => writer.entryOf(each)) });
}
