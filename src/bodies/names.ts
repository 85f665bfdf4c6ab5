/** Starts every name that a case makes. Each run of the case puts a prefix of its own in its place. */
export const OWN = 'contract-00000-';
/** Starts the names of the fixtures that cases share. */
export const SHARED = 'contract-fffff-';

/** The names of the shared fixtures. */
export const NAMES = {
  repository: `${SHARED}repository`,
  app: `${SHARED}app`,
  /** Uploaded, and not installed. */
  package: `${SHARED}package`,
  site: `${SHARED}site`,
  guest: `${SHARED}guest`,
  group: `${SHARED}group`,
  subject: `${SHARED}subject`,
  role: `${SHARED}role`,
  permission: `${SHARED}permission`,
  databaseApp: `${SHARED}database-app`,
  databaseSite: `${SHARED}database-site`,
  version: '1.0.0',
  timestamp: '20200101-1200',
} as const;

export type FixtureName = 'repository' | 'package' | 'app' | 'site' | 'activation' | 'group' | 'subject' | 'database';

/** What sets a body apart from the plain one, such as a field that is too long. */
export interface Trait {
  readonly field: string;
  readonly label: string;
}
