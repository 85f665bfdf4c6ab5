import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe } from 'vitest';
import { findProgram } from '../../src/server/machine.js';
import { artifact } from '../../src/server/maven/artifact.js';
import { mavenSettings } from '../../src/server/maven/remotes.js';
import { MavenRepository } from '../../src/server/maven/repository.js';
import { SILENT } from '../../src/util/progress.js';
import { started } from './cli.js';

const works = (command, ...args) => spawnSync(command, args).status === 0;

const ENGINES = {
  Java: () => works('java', '-version'),
  Docker: () => works('docker', 'info'),
  PostgreSQL: () => findProgram('initdb') || works('pg_config'),
  MariaDB: () => findProgram('mariadbd', ['/usr/sbin']),
  Linux: () => process.platform === 'linux' && works('ss', '-V'),
  Chromium: () => findProgram('chromium'),
  Maven: () => works('mvn', '--version'),
  curl: () => works('curl', '--version'),
  nginx: () => findProgram('nginx', ['/usr/sbin']),
  'Python 2': () => process.env.APPNG_TEST_PYTHON,
  'Java 8': () => process.env.APPNG_TEST_JAVA_8,
  'Node 22': () => process.env.APPNG_TEST_NEWER_NODE,
  OpenSSL: () => works('openssl', 'version'),
};

/** Tests that lack an engine are skipped by name, but never in CI. */
export function describeWith(engines, title, body) {
  const missing = engines.filter((name) => !ENGINES[name]());
  if (missing.length === 0) return describe(title, body);
  if (process.env.CI) throw new Error(`"${title}" needs ${missing.join(' and ')}`);
  console.warn(`Skipped "${title}": no ${missing.join(', no ')}`);
  return describe.skip(`${title} (no ${missing.join(', no ')})`, body);
}

const flag = (name, value) => (value ? [name, value] : []);
export const BASE_IMAGE = flag('--base-image', process.env.APPNG_TEST_BASE_IMAGE);
export const databaseImage = (kind) => flag('--database-image', process.env[`APPNG_TEST_${kind.toUpperCase()}_IMAGE`]);

/** A real appNG from `up`. */
export async function up(args, options) {
  const server = await started(['up', ...args], options, 'appNG is up');
  const { APPNG_REPOSITORY_DIR, APPNG_SECRET_FILE } = server.variables;
  return { ...server, repositoryDir: APPNG_REPOSITORY_DIR, secret: readFileSync(APPNG_SECRET_FILE, 'utf8') };
}

export const fromMaven = (coordinates) => new MavenRepository(mavenSettings(), SILENT).get(artifact(coordinates));
