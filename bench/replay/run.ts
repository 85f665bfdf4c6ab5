// run.js TOOL WORKLOAD FOLDER record|replay. A process of its own, since nock and Polly.js patch node:http.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import type { Exchange } from '../../src/util/http/exchange.js';
import { listen, serverFor } from '../../src/util/http/listen.js';
import { secondsOf } from '../measure.js';
import { TOOLS } from './tools.js';

const [tool = '', workloadFile = '', folder = '', mode] = process.argv.slice(2);
const exchanges: Exchange[] = deserialize(readFileSync(workloadFile));
const open = await TOOLS[tool]?.();
if (!open) throw new Error(`there is no tool ${tool}`);

const originFile = join(folder, 'origin');
let position = 0;
if (mode === 'record') {
  const server = serverFor(() => (exchanges[position] as Exchange).response, console.error);
  writeFileSync(originFile, new URL(await listen(server, 0)).origin);
}

const origin = readFileSync(originFile, 'utf8');
let wrong = 0;
const seconds = await secondsOf(async () => {
  const session = open(folder, origin, mode === 'record' ? exchanges : undefined);
  for (const { request, response } of exchanges) {
    if ((await session.send(request)).status !== response.status) wrong++;
    position++;
  }
  await session.end();
});
if (wrong > 0) throw new Error(`${tool} gave ${wrong} answers with another status`);
process.stdout.write(String(seconds), () => process.exit(0));
