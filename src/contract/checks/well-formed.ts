import { type Check, eachStep } from './problem.js';

export const checkWellFormed: Check = eachStep((step) => {
  const malformed = step.received.reading?.malformed;
  if (!malformed) return [];
  const { line, column, message } = malformed;
  const received = `line ${line}${column ? `, column ${column}` : ''}: ${message}`;
  return [
    {
      check: 'well-formed',
      step,
      message: 'the answer is not well-formed XML',
      expected: 'well-formed XML',
      received,
      line,
    },
  ];
});
