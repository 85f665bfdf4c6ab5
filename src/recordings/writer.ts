import { holdsSummary } from '../mask/binary.js';
import { dumpYaml, FORMAT_VERSION, toYaml } from '../util/files/yaml.js';
import type { Exchange, Headers } from '../util/http/exchange.js';
import { sha256 } from '../util/text.js';
import { storeBody } from './body.js';

/** Shorter bodies are repeated; a reference would not be easier to read. */
const SHARED_FROM_BYTES = 400;
/** Version 2 added bodies in files of their own and the key `growing`, and version 3 the summaries of binary bodies. */
export const NEWEST_VERSION = 3;

const headersOf = (headers: Headers): { headers?: Headers } => (Object.keys(headers).length > 0 ? { headers } : {});

/** Writes the parts of one cassette. The exchanges must be masked already. */
export class CassetteWriter {
  private steps = 0;
  private readonly firstSteps = new Map<string, number>();
  head(scenario: string, growing: boolean): string {
    return `${dumpYaml({ formatVersion: NEWEST_VERSION, ...(growing && { growing }), scenario })}exchanges:\n`;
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
        ...storeBody(request.body),
      },
      response: {
        status: response.status,
        ...headersOf(response.headers),
        ...(bodyOfStep ? { bodyOfStep } : storeBody(response.body)),
      },
    };
  }
}

/** The exchanges must be masked already. */
export function formatCassette(scenario: string, exchanges: readonly Exchange[]): string {
  const writer = new CassetteWriter();
  const formatVersion = exchanges.some(({ request }) => holdsSummary(request)) ? NEWEST_VERSION : FORMAT_VERSION;
  return toYaml({ formatVersion, scenario, exchanges: exchanges.map((each) => writer.entryOf(each)) });
}
