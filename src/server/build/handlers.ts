import { z } from 'zod';
import { DEMANDS } from './demands.js';

export const QUERY_PARAMETER = z.object({
  name: z.string(),
  type: z.enum(['boolean', 'number', 'text']),
  required: z.boolean().optional(),
  /** Those of an enum, or the one that the mapping demands. */
  values: z.array(z.string()).optional(),
});
export type QueryParameter = z.infer<typeof QUERY_PARAMETER>;

export const MAPPING = z.object({
  method: z.enum(['GET', 'POST', 'PUT', 'DELETE', 'PATCH', 'HEAD', 'OPTIONS']),
  path: z.string().startsWith('/'),
  parameters: z.array(QUERY_PARAMETER),
  /** The root element of the body, or `text` or `multipart`. */
  request: z.string().optional(),
  ...DEMANDS.shape,
  /** The key of its Java method. */
  handler: z.string(),
});

/** An operation as a build's running Spring maps it. */
export type Mapping = z.infer<typeof MAPPING>;

/** Where a build's operations are not its release's. */
export const DEPARTURES = z.object({
  /** The operations that are new. */
  added: z.array(MAPPING),
  /** Known operations, each with only its new parameters, or with the headers that lead to a second handler. */
  extended: z.array(MAPPING),
  /** Each is an operation's id, with `?name` where only that parameter is missing. */
  lacking: z.array(z.string()),
});
export type Departures = z.infer<typeof DEPARTURES>;
