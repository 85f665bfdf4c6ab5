import { type Check, eachStep } from './problem.js';

/** libxml2's message without the element and its value, so that one fault in every entry of a list is one finding. */
function ruleIn(message: string): string {
  return message
    .replace(/^Element '[^']*'(, |: )/, '')
    .replace(/(?<=[Tt]he value )'.*?'(?= (is|has) )|^'.*'(?= is not a valid)/s, '…');
}

export const checkSchemaValid: Check = eachStep((step) => {
  const { reading } = step.received;
  return (reading?.root ? reading.violations : []).map(({ message, line, path }) => ({
    kind: 'breaks-schema',
    step,
    place: { line, path },
    expected: ruleIn(message),
    received: message,
    detail: step.standard.schema.origin,
  }));
});
