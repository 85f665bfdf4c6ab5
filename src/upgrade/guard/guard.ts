import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findJava, type Java } from '../../server/java/find.js';
import { javaRangeOf } from '../../server/java/fit.js';
import type { MavenRepository } from '../../server/maven/repository.js';
import type { Reaper } from '../../server/reaper/reaper.js';
import type { Bounds } from '../../server/started.js';
import { NEWEST_TOMCAT } from '../../server/tomcat/config.js';
import { TargetError } from '../../util/errors.js';
import { unzip } from '../../util/files/zip.js';
import { unique } from '../../util/lists.js';
import { PACKAGE_ROOT } from '../../util/package-info.js';

/** Guard.java ends the message of each refusal with it. */
export const REFUSED_MARK = '(refused by appng-contract)';
/** Java 24 has no security manager. */
const NEWEST_GUARDED_JAVA = 23;

/** Every appNG looks for the console of its JDBC logger. */
const OF_APPNG_ITSELF = /^connect (127\.0\.0\.1|localhost):4561$/;

export const ATTEMPT_KINDS = ['connect', 'listen', 'read', 'write', 'run'] as const;

export interface Attempt {
  readonly kind: (typeof ATTEMPT_KINDS)[number];
  readonly target: string;
}

/** A security manager that confines a local JVM, and the harness's other Java tools. */
export class Guard {
  private constructor(
    readonly classes: string,
    readonly java: Java,
    readonly reaper: Reaper,
  ) {}

  /** Tomcat's compiler needs no JDK. */
  static async compile(reaper: Reaper, maven: MavenRepository): Promise<Guard> {
    const [classes, java] = [reaper.folder(), findJava(javaRangeOf())];
    await unzip(await maven.get(NEWEST_TOMCAT), classes, (name) =>
      /\/lib\/ecj-[^/]+\.jar$/.test(name) ? 'ecj.jar' : undefined,
    );
    const sources = ['Guard', 'Sql'].map((name) => join(PACKAGE_ROOT, `src/upgrade/guard/${name}.java`));
    const args = ['-XX:TieredStopAtLevel=1', '-jar', 'ecj.jar', '-1.8', '-nowarn', '-proc:none', '-d', '.', ...sources];
    const failure = await reaper.runToEnd(java.command, args, {
      cwd: classes,
      env: { SystemRoot: process.env.SystemRoot },
    });
    if (failure !== undefined)
      throw new TargetError(
        `Cannot compile the guard with Java ${java.version}: ${failure}`,
        'Set JAVA_HOME to a Java 17.',
      );
    // The guard decides by itself, and libraries that ask the policy directly must find nothing in their way.
    writeFileSync(join(classes, 'policy'), 'grant { permission java.security.AllPermission; };\n');
    writeFileSync(join(classes, 'hosts'), '127.0.0.1 localhost\n');
    return new Guard(classes, java, reaper);
  }

  /** `classes` must be on the class path too. */
  optionsFor(java: number, { folder, peers, ports, forbidden, readable = [] }: Bounds): string[] {
    if (java > NEWEST_GUARDED_JAVA)
      throw new TargetError(
        `On Java ${java} nothing can keep the server from reaching other machines.`,
        `Give a build that runs on Java ${NEWEST_GUARDED_JAVA} or older.`,
      );
    const lists = { own: [folder, this.classes], peers, ports, readable, forbidden: forbidden ?? [] };
    const isLocal = peers.every((peer) => peer.startsWith('localhost:'));
    return [
      '-Djava.security.manager=Guard',
      `-Djava.security.policy==${join(this.classes, 'policy')}`,
      `-Djava.library.path=${this.classes}`,
      // Java looks up the name of an address before it asks the guard.
      ...(isLocal ? [`-Djdk.net.hosts.file=${join(this.classes, 'hosts')}`] : []),
      `-Dguard.attempts=${join(this.classes, 'attempts')}`,
      `-Dguard.readsAnything=${forbidden === undefined}`,
      ...Object.entries(lists).flatMap(([name, values]) =>
        values.map((value, index) => `-Dguard.${name}.${index}=${value}`),
      ),
    ];
  }

  /** What it has refused so far. A host that was looked up and then connected to is named once. */
  attempts(): Attempt[] {
    const file = join(this.classes, 'attempts');
    const lines = unique(existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : []);
    return lines
      .filter((line) => !OF_APPNG_ITSELF.test(line))
      .sort()
      .flatMap((line) => {
        const kind = ATTEMPT_KINDS.find((each) => line.startsWith(`${each} `));
        return kind && !lines.some((other) => other.startsWith(`${line}:`))
          ? { kind, target: line.slice(kind.length + 1) }
          : [];
      });
  }
}
