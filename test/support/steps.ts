import { Step } from '../../src/contract/checks/step.js';
import { standardOf } from '../../src/targets/target.js';
import { BASE_URL } from '../../src/util/http/exchange.js';
import { NS } from './listen.js';

export const standard = standardOf('1.22.1', undefined);

export function request(line, body = '', headers = { cookie: '{{session}}' }) {
  const [method, path] = line.split(' ');
  return {
    method,
    path,
    headers: { ...(body ? { 'content-type': 'application/xml' } : {}), ...headers },
    body: Buffer.from(body),
  };
}

export function response(status, body = '', headers = {}) {
  return {
    status,
    headers: { ...(body ? { 'content-type': 'application/xml' } : {}), ...headers },
    body: Buffer.from(body),
  };
}

export const steps = (...pairs) =>
  pairs.map(([request, response], index) => new Step(index + 1, { request, response }, standard));

export const group = (name, description = 'text', self = `${BASE_URL}/group/${name}`) =>
  `<group ${NS} name="${name}" self="${self}"><description>${description}</description></group>`;

export const groups = (...entries) => `<groups ${NS} self="${BASE_URL}/group">${entries.join('')}</groups>`;
