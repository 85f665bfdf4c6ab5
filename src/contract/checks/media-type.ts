import { headerOf, isXml, mediaTypeOf } from '../../base/http/exchange.js';
import { type Check, eachStep } from './problem.js';

export const checkMediaType: Check = eachStep((step) => {
  const { request, response } = step;
  if (step.isJson) return [];
  // An error page may be of any type, but XML must say that it is XML.
  if (response.body.length === 0 || (!step.outcome?.root && (!step.received.reading?.root || isXml(response))))
    return [];
  const accept = headerOf(request, 'accept') ?? '*/*';
  const wanted = accept === '*/*' ? step.standard.contract.mediaType : accept;
  const received = mediaTypeOf(response);
  const fits = /^(text|application)\/xml$/.test(wanted) ? received === wanted : isXml(response);
  return fits
    ? []
    : [{ kind: 'wrong-media-type', step, place: { header: 'content-type' }, expected: wanted, received }];
});
