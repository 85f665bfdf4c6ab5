import { type Check, eachStep } from './problem.js';

export const checkRootElement: Check = eachStep((step) => {
  const {
    status,
    received: { form: received },
  } = step;
  if (received === 'malformed' || step.isJson || !step.outcome || step.route?.wrongMethod) return [];
  const expected = step.succeeded ? (step.outcome.root ? `<${step.outcome.root}>` : 'empty') : undefined;
  // A refusal may explain itself in a page or in <errors>, but shows no resource.
  const fits = expected ? received === expected : ['empty', 'not-xml', '<errors>'].includes(received);
  return fits ? [] : [{ kind: 'wrong-root', step, status, expected, received }];
});
