// Fills the cache with what the tests boot, so that they can run without a network.

import { runCommand } from '../src/cli/exit.js';
import { terminalProgress } from '../src/cli/terminal-progress.js';
import { artifact } from '../src/maven/artifact.js';
import { MavenRepository } from '../src/maven/repository.js';
import { mavenSettings } from '../src/maven/settings.js';
import { DRIVERS } from '../src/server/database/database.js';
import { AGENT, REPORTER } from '../src/server/jacoco.js';
import { JDK8_LIBRARIES } from '../src/server/stage.js';
import { tomcatFor } from '../src/server/tomcat.js';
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
  return 0;
});
