import type { Standard } from '../contract/checks/step.js';
import type { Operation } from '../contract/operation.js';
import type { HttpRequest } from '../util/http/exchange.js';
import { isXml, mediaTypeOf } from '../util/http/exchange.js';
import { NotModelled, Refusal } from './outcome.js';

/** The body as a value. Throws appNG's `Refusal` of it. */
export function sentBody(
  { schema, contract }: Standard,
  { id, request: root }: Operation,
  request: HttpRequest,
): unknown {
  const mediaType = mediaTypeOf(request) ?? '';
  if (root === 'multipart' && mediaType !== 'multipart/form-data') throw new NotModelled('an upload that is no form');
  if (root === undefined || root === 'multipart' || root === 'text') return undefined;
  if (/json|\+xml/.test(mediaType) && !(mediaType.endsWith('json') && contract.offers('one-war')))
    throw new NotModelled(`a body in ${mediaType}`);
  if (request.body.length === 0) throw new Refusal({ status: 400, page: 'The body is empty.' });
  if (!isXml(request))
    throw new Refusal({ status: id.startsWith('DELETE') ? 400 : 415, page: 'The body is not declared as XML.' });
  if (/^(?:\s|<\?.*?\?>|<!--.*?-->)*<!DOCTYPE/s.test(request.body.toString('latin1', 0, 1000)))
    throw new Refusal({ status: 400, page: 'The body has a DOCTYPE.' });
  // appNG goes by the bytes and their declaration, whatever charset the header names.
  const reading = schema.read(request.body);
  const fault = reading.malformed ?? reading.violations[0];
  if (fault || reading.root?.name !== root)
    throw new Refusal({ status: 400, page: fault?.message ?? `The body must be a ${root}.` });
  return schema.toValue(reading.root);
}
