import { type Check, eachStep } from './problem.js';

/** Without positions and values, so that one fault in every entry of a list is one finding. */
function generalise(path: string, message: string): string {
  const rule = message
    .replace(/^Element '[^']*'(, |: )/, '')
    .replace(/(?<=[Tt]he value )'.*?'(?= (is|has) )|^'.*'(?= is not a valid)/s, '…');
  return `${path.replace(/\[\d+\]/g, '')} breaks the XSD: ${rule}`;
}

export const checkSchemaValid: Check = eachStep((step) => {
  const { reading } = step.received;
  return (reading?.root ? reading.violations : []).map(({ message, line, path }) => ({
    check: 'schema-valid',
    step,
    message: generalise(path, message),
    expected: `valid against ${step.standard.schema.origin}`,
    received: `line ${line}, ${path}: ${message}`,
    general: true,
    line,
    path,
  }));
});
