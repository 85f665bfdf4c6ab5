import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startAppng } from '../src/index.js';
import { Masker } from '../src/mask/masker.js';
import { awaitBoot, failureOf } from '../src/server/boot.js';
import { randomSecret } from '../src/server/database/database.js';
import { javaRangeOf } from '../src/server/java/fit.js';
import { localHost } from '../src/server/local-host.js';
import { mavenSettings } from '../src/server/maven/remotes.js';
import { MavenRepository } from '../src/server/maven/repository.js';
import { Reaper } from '../src/server/reaper/reaper.js';
import { layOut } from '../src/server/tomcat/layout.js';
import { resolveWar } from '../src/server/war.js';
import { SILENT } from '../src/util/progress.js';
import { inTurn, RELEASE, type Row, scratchFolder, secondsOf } from './measure.js';

/** A later option wins, so these put the JVM's defaults back. */
const PLAIN_JVM: readonly string[] = [
  '-XX:TieredStopAtLevel=4',
  '-XX:-UseSerialGC',
  '-XX:+UseG1GC',
  '-Xms0',
  '-XX:MetaspaceSize=21m',
];

/** Unpacked and kept private as ours is, since appNG would not boot otherwise, but with nothing that is there for speed. */
async function plainStart(): Promise<number> {
  const [reaper, maven] = [new Reaper(), new MavenRepository(mavenSettings(), SILENT)];
  const [host, war, folder] = [await localHost(reaper), await resolveWar({ release: RELEASE }, maven), reaper.folder()];
  const { address, ports } = host;
  const [secret, password] = [randomSecret(), randomSecret()];
  const database = { kind: 'hsql', host: address, port: ports.hsql, name: 'appng', user: 'sa', password } as const;
  const { java, launch } = await host.runtimeFor(javaRangeOf());
  return secondsOf(async () => {
    await layOut(folder, { war, java, secret, database, controlToken: secret, address, ports }, maven);
    const takeOut = (name: string, setting: RegExp): void =>
      writeFileSync(join(folder, name), readFileSync(join(folder, name), 'utf8').replace(setting, ''));
    takeOut('conf/catalina.properties', /.*jarsToSkip=\*\.jar\n.*\n$/);
    takeOut('conf/server.xml', /<Resources [^>]*>/g);
    const instance = await launch(folder, PLAIN_JVM);
    await awaitBoot(`${instance.originOf(ports.http)}/appNGizer/`, instance, async (what) =>
      failureOf(what, instance.log(), join(scratchFolder(), 'log'), new Masker()),
    );
  }).finally(() => reaper.close());
}

async function ourStart(): Promise<number> {
  const starting = startAppng(`jvm:${RELEASE}`);
  return secondsOf(() => starting).finally(async () => (await starting).stop());
}

export async function* bootRows(): AsyncIterable<Row> {
  await ourStart();
  const [seconds = 0, theirs = 0] = await inTurn(3, ourStart, plainStart);
  yield { work: 'Starting a cached release', seconds, beside: 'Unpacking it, and a plain Tomcat start', theirs };
}
