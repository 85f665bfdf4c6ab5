import { REPOSITORY_FOLDER } from '../mask/placeholders.js';
import type { Fixtures } from '../recordings/expectations.js';
import { sha256 } from '../util/text.js';
import type { Group, Repository, Site, Subject } from './client/types.js';
import { type BuiltPackage, buildPackage, PACKAGE_DEFAULTS, type PackageSpec } from './package.js';
import { Skip } from './signals.js';

/** It has the form of a bcrypt hash, which appNG stores without the 750 ms of hashing, and matches no password. */
const UNUSABLE_DIGEST = `$2a$04$${'.'.repeat(53)}`;

/** A recording keeps a copy of these, so a change here damages none. */
export const FIXTURES: Fixtures = {
  site: { description: 'A site', active: false, createRepositoryPath: false },
  group: { description: 'A group' },
  subject: {
    realName: 'A Subject',
    description: 'A subject',
    timeZone: 'Europe/Berlin',
    language: 'en',
    type: 'LOCAL_USER',
  },
  repository: {
    description: 'A repository',
    enabled: true,
    strict: false,
    published: false,
    mode: 'ALL',
    type: 'LOCAL',
  },
  package: PACKAGE_DEFAULTS,
};

/** Valid bodies under the scenario's own names. Nothing is sent. */
export class Drafts {
  private readonly counters = new Map<string, number>();

  constructor(
    private readonly prefix: string,
    private readonly hasRepositoryFolder: boolean,
    private readonly fixtures: Fixtures = FIXTURES,
  ) {}

  site(fields: Partial<Site> = {}): Site {
    const name = fields.name ?? this.nextName('site');
    // appNG polls the domain of a running site, so it is a loopback address; and no two sites may share one.
    const address = [...Buffer.from(sha256(name), 'hex').subarray(0, 3)].map((byte) => 1 + (byte % 254)).join('.');
    const host = `host-${sha256(name).slice(0, 8)}.invalid`;
    return { name, host, domain: `http://127.${address}:9`, ...this.fixtures.site, ...fields } as Site;
  }

  group(fields: Partial<Group> = {}): Group {
    return { name: fields.name ?? this.nextName('group'), ...this.fixtures.group, ...fields };
  }

  subject(fields: Partial<Subject> = {}): Subject {
    const name = fields.name ?? this.nextName('subject');
    const email = `user-${sha256(name).slice(0, 8)}@example.invalid`;
    return { name, email, digest: UNUSABLE_DIGEST, ...this.fixtures.subject, ...fields } as Subject;
  }

  /** LOCAL, on the server's folder for packages. Where there is none, the scenario is skipped. */
  repository(fields: Partial<Repository> = {}): Repository {
    if (!this.hasRepositoryFolder) throw new Skip('needs --repository-dir');
    const name = fields.name ?? this.nextName('repository');
    return { name, uri: `file:${REPOSITORY_FOLDER}`, ...this.fixtures.repository, ...fields } as Repository;
  }

  package(spec: Partial<PackageSpec> = {}): BuiltPackage {
    return buildPackage(
      { ...spec, name: spec.name ?? this.nextName('app') },
      { ...PACKAGE_DEFAULTS, ...this.fixtures.package },
    );
  }

  private nextName(kind: string): string {
    const number = (this.counters.get(kind) ?? 0) + 1;
    this.counters.set(kind, number);
    return `${this.prefix}${kind}${number > 1 ? number : ''}`;
  }
}
