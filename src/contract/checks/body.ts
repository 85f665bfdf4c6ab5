import { headerOf, isXml, mediaTypeOf } from '../../util/http/exchange.js';
import type { Check } from './problem.js';

export const checkMediaType: Check = (step) => {
  const { request, response } = step;
  if (step.isJson) return [];
  // An error page may be of any type, but XML must say that it is XML.
  if (response.body.length === 0 || (!step.outcome?.root && (!step.received.reading?.root || isXml(response))))
    return [];
  const accept = headerOf(request, 'accept') ?? '*/*';
  const wanted = accept === '*/*' ? step.standard.contract.mediaType : accept;
  const received = mediaTypeOf(response);
  const isExact = /^(text|application)\/xml$/.test(wanted) && !(step.route?.operation.isAdded && accept === '*/*');
  const fits = isExact
    ? received === wanted
    : isXml(response) && (!received?.includes('+') || accept.includes(received));
  return fits
    ? []
    : [{ kind: 'wrong-media-type', step, place: { header: 'content-type' }, expected: wanted, received }];
};

export const checkWellFormed: Check = (step) => {
  const malformed = step.received.reading?.malformed;
  if (!malformed) return [];
  const { line, column, message } = malformed;
  return [{ kind: 'malformed', step, place: { line, column }, detail: message }];
};

/** libxml2's message without the element and its value, so that one fault in every entry of a list is one finding. */
function ruleIn(message: string): string {
  return message
    .replace(/^Element '[^']*'(, |: )/, '')
    .replace(/(?<=[Tt]he value )'.*?'(?= (is|has) )|^'.*'(?= is not a valid)/s, '…');
}

export const checkSchemaValid: Check = (step) => {
  const { reading } = step.received;
  return (reading?.root ? reading.violations : []).map(({ message, line, path }) => ({
    kind: 'breaks-schema',
    step,
    place: { line, path },
    expected: ruleIn(message),
    received: message,
    detail: step.standard.schema.origin,
  }));
};

export const checkRootElement: Check = (step) => {
  const [status, received] = [step.status, step.received.form];
  if (received === 'malformed' || step.isJson || !step.outcome || step.route?.wrongMethod) return [];
  if (step.route?.operation.isAdded && step.succeeded && !step.outcome.root) return [];
  const expected = step.succeeded ? (step.outcome.root ? `<${step.outcome.root}>` : 'empty') : undefined;
  // A refusal may explain itself in a page or in <errors>, but shows no resource.
  const fits = expected ? received === expected : ['empty', 'not-xml', '<errors>'].includes(received);
  return fits ? [] : [{ kind: 'wrong-root', step, status, expected, received }];
};
