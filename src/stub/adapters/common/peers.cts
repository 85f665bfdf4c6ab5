import fs = require('node:fs');
import path = require('node:path');

/** The current major of each, and the one before it. */
const MAJORS = { nock: [14, 15], vitest: [4, 5] } as const;

/** The major of the project's own nock or vitest. It throws for one that the adapter was not tried with. */
function majorOf(peer: keyof typeof MAJORS): number {
  // Not by `require`, since a package need not export its package.json.
  const manifest = (require.resolve.paths(peer) ?? [])
    .map((folder) => path.join(folder, peer, 'package.json'))
    .find((file) => fs.existsSync(file));
  const version: string | undefined = manifest && JSON.parse(fs.readFileSync(manifest, 'utf8')).version;
  const major = MAJORS[peer].find((each) => version?.startsWith(`${each}.`));
  if (major) return major;
  const found = version ? `this project has ${version}` : 'this project has none';
  throw new Error(`appng-contract/${peer} needs ${peer} ${MAJORS[peer].join(' or ')}, and ${found}.`);
}

export = { majorOf };
