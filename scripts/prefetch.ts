// Fills the cache with what the tests boot, so that they can run without a network.

import { runCommand } from '../src/cli/exit.js';
import { terminalProgress } from '../src/cli/terminal-progress.js';
import { DRIVERS } from '../src/server/database/database.js';
import { artifact } from '../src/server/maven/artifact.js';
import { mavenSettings } from '../src/server/maven/remotes.js';
import { MavenRepository } from '../src/server/maven/repository.js';
import { tomcatFor } from '../src/server/tomcat/config.js';
import { AGENT, REPORTER } from '../src/server/tomcat/jacoco.js';
import { JDK8_LIBRARIES } from '../src/server/tomcat/layout.js';
import { resolveWar } from '../src/server/war.js';
import { REAL_PACKAGES } from '../src/upgrade/sample.js';

const TESTED_RELEASES: readonly string[] = ['1.14.1', '1.14.4', '1.15.0', '1.20.0', '1.21.0', '1.22.1'];

await runCommand(async () => {
  const maven = new MavenRepository(mavenSettings(), terminalProgress());
  await Promise.all([
    ...TESTED_RELEASES.map((release) => resolveWar({ release }, maven)),
    ...[
      ...TESTED_RELEASES.map(tomcatFor),
      AGENT,
      REPORTER,
      ...JDK8_LIBRARIES,
      ...[...DRIVERS, ...REAL_PACKAGES].map(artifact),
    ].map((wanted) => maven.get(wanted)),
  ]);
});
