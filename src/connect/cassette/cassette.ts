import { z } from 'zod';
import { UsageError } from '../../base/errors.js';
import type { Exchange, Headers, Method } from '../../base/http/exchange.js';
import { restoreBody, storeBody } from './body.js';
import { RESTORE, readYaml, toYaml } from './yaml.js';

/** Shorter bodies are repeated; a reference would not be easier to read. */
const SHARED_FROM_BYTES = 400;

const MESSAGE = {
  headers: z.record(z.string(), z.union([z.string(), z.array(z.string())])).optional(),
  xml: z.string().optional(),
  text: z.string().optional(),
  base64: z.string().optional(),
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

/** The exchanges must be masked already. */
export function formatCassette(scenario: string, exchanges: readonly Exchange[]): string {
  const firstSteps = new Map<string, number>();
  const entries = exchanges.map(({ request, response }, index) => {
    const key = response.body.toString('latin1');
    const bodyOfStep = firstSteps.get(key);
    if (bodyOfStep === undefined && key.length >= SHARED_FROM_BYTES) firstSteps.set(key, index + 1);
    return {
      step: index + 1,
      request: { line: `${request.method} ${request.path}`, ...headersOf(request.headers), ...storeBody(request.body) },
      response: {
        status: response.status,
        ...headersOf(response.headers),
        ...(bodyOfStep ? { bodyOfStep } : storeBody(response.body)),
      },
    };
  });
  return toYaml({ scenario, exchanges: entries });
}

export const titleOfCassette = (file: string): string => readYaml(file, 'cassette', CASSETTE).scenario;

/** `text` is the file's, unless it is given. */
export function readCassette(file: string, text?: string): Exchange[] {
  const exchanges: Exchange[] = [];
  for (const { step, request, response } of readYaml(file, 'cassette', CASSETTE, text).exchanges) {
    const body =
      response.bodyOfStep === undefined ? restoreBody(response) : exchanges[response.bodyOfStep - 1]?.response.body;
    if (step !== exchanges.length + 1 || !body)
      throw new UsageError(`The cassette ${file} is damaged at step ${exchanges.length + 1}.`, RESTORE);
    const space = request.line.indexOf(' ');
    const method = request.line.slice(0, space) as Method;
    exchanges.push({
      request: {
        method,
        path: request.line.slice(space + 1),
        headers: request.headers ?? {},
        body: restoreBody(request),
      },
      response: { status: response.status, headers: response.headers ?? {}, body },
    });
  }
  return exchanges;
}
