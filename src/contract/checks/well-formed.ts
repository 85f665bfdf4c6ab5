import { type Check, eachStep } from './problem.js';

export const checkWellFormed: Check = eachStep((step) => {
  const malformed = step.received.reading?.malformed;
  if (!malformed) return [];
  const { line, column, message } = malformed;
  return [{ kind: 'malformed', step, place: { line, column }, detail: message }];
});
