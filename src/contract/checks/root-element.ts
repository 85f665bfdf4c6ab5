import { type Check, eachStep } from './problem.js';

export const checkRootElement: Check = eachStep((step) => {
  const { reading } = step.received;
  if (reading?.malformed || step.isJson || !step.outcome || step.route?.wrongMethod) return [];
  const isEmpty = step.response.body.length === 0;
  const received = reading ? `<${reading.root.name}>` : isEmpty ? 'no body' : 'a body that is no XML';
  const wanted = step.outcome.root ? `<${step.outcome.root}>` : 'no body';
  // A refusal may explain itself in a page or in <errors>, but shows no resource.
  const fits = step.succeeded ? received === wanted : !reading || reading.root.name === 'errors';
  if (fits) return [];
  const expected = step.succeeded ? wanted : 'no resource';
  return [
    {
      check: 'root-element',
      step,
      message: `answered ${step.status} with ${received}, not ${expected}`,
      expected,
      received,
      general: true,
    },
  ];
});
