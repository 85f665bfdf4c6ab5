import { expect, test } from 'vitest';
import { Step } from '../../src/contract/checks/step.js';
import { standardOf } from '../../src/targets/target.js';
import { plainGet } from '../../src/util/http/exchange.js';
import { LiveTransport } from '../../src/util/http/live-transport.js';
import { listen, NS } from '../support/listen.js';

test('a list of 30,000 subjects is read to the last', async () => {
  const fields = {
    realName: 'A',
    email: 'a@b.invalid',
    timeZone: 'UTC',
    language: 'en',
    locked: false,
    failedLoginAttempts: 0,
    passwordChangePolicy: 'MAY',
    type: 'LOCAL_USER',
  };
  const content = Object.entries(fields)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('');
  const subjects = Array.from({ length: 30_000 }, (_, index) => `<subject name="u${index}">${content}</subject>`);
  const { origin } = await listen((_, response) =>
    response
      .writeHead(200, { 'content-type': 'application/xml' })
      .end(`<subjects ${NS}>${subjects.join('')}</subjects>`),
  );
  const [transport, request] = [new LiveTransport(new URL(origin)), plainGet('/subject')];
  const response = await transport.send(request).finally(() => transport.close());
  const { value } = new Step(1, { request, response }, standardOf('1.22.1')).received;
  expect([value.length, value.at(-1).name]).toEqual([30_000, 'u29999']);
});
