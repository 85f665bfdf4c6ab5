import { expect, test } from 'vitest';
import { Body } from '../../src/contract/checks/step.js';
import { guard } from '../../src/scenarios/guard.js';
import { multipartFile } from '../../src/util/http/multipart.js';
import { NS } from '../support/listen.js';
import { group, request, standard } from '../support/steps.js';

const OWN = 'contract-12345-own';
const attempt =
  (access, sent, created = []) =>
  () =>
    guard(access, sent, new Body(sent, standard), created);
const upload = (file) =>
  request(`POST /repository/${OWN}/upload`, multipartFile('file', file, Buffer.from('zip')).body, {
    cookie: 'a=b',
    'content-type': 'multipart/form-data',
  });

test('read access allows reads and the login, and no write', () => {
  for (const line of ['GET /site', 'POST /']) expect(attempt('read', request(line))).not.toThrow();
  expect(attempt('read', request('POST /group', group(OWN)))).toThrow('it is a write');
});

test.each([
  request('POST /group', group(OWN)),
  request(`DELETE /site/${OWN}/property/host`),
  request(`POST /site/${OWN}/application/${OWN}`),
  upload(`${OWN}-1.0.0-20200101-1200.zip`),
])('write access allows $method $path', (sent) => {
  expect(attempt('write', sent)).not.toThrow();
});

test.each([
  request('POST /group', group('Editors')),
  request('POST /group', `<!DOCTYPE group>${group('Editors')}`),
  request('POST /group', group(`${OWN}&quot;`)),
  request('POST /group', group(OWN), {}),
  request('DELETE /group/Editors'),
  request(`PUT /group/${OWN}`, group('Editors')),
  request(`PUT /platform/property/${OWN}`, `<property ${NS} name="sharedSecret"/>`),
  request(`DELETE /application/${OWN}/property/sharedSecret`),
  request(`DELETE /site/${OWN}/property/..`),
  request(`DELETE /site/${OWN}/../other`),
  request(`DELETE /site/${OWN}%2F..%2Fother`),
  request(`POST /site/${OWN}/application/manager`),
  request(`PUT /site/${OWN}/database/1`),
  request(`PUT /site/${OWN}/application/${OWN}/grants`, `<grants ${NS}><grant site="manager">true</grant></grants>`),
  request(`PUT /repository/${OWN}/install`, `<package ${NS} name="appng-manager"/>`),
  request('POST /platform/reload'),
  request('POST /platform/database/initialize'),
  upload('appng-manager-1.0.0.zip'),
  upload(`${OWN}/../../x.zip`),
])('write access refuses %#: $method $path', (sent) => {
  expect(attempt('write', sent)).toThrow("access 'write' does not allow");
  expect(attempt('disposable', sent)).not.toThrow();
});
