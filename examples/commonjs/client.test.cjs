// Jest gives `test` and `expect` as globals. Under `node --test`, take `test` from node:test.
const assert = require('node:assert');
const { request } = require('undici');
const { RecordingAgent } = require('appng-contract/undici');
const test = globalThis.test ?? require('node:test').test;

test("it reads a site's host", async () => {
  const dispatcher = new RecordingAgent('1.26.5', { secret: 'made-up' });
  const headers = { authorization: 'Bearer made-up' };
  const { body } = await request('https://cms.example.test/appNGizer/site/example', { dispatcher, headers });
  assert.match(await body.text(), /<host>example.localhost<\/host>/);
  assert.deepEqual(dispatcher.misses, []);
  await dispatcher.close();
});
