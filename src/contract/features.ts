import { compareReleases, isIn } from '../util/release.js';

/** What came to appNG after 1.14.0, with the releases that have it. Code and suites ask for it by its name. */
export const FEATURES = {
  /** An application says `privileged` for `core`. */
  privileged: '>=1.15.0',
  grants: '>=1.15.0',
  'package-deletion': '>=1.16.0',
  /** A site can be reloaded without cluster messaging. */
  'reload-file': '>=1.16.0',
  audit: '>=1.16.0',
  'bulk-properties': '>=1.17.0',
  'managed-databases': '>=1.17.0',
  'audit-log-file': '>=1.17.0',
  'upgraded-role-descriptions': '>=1.17.0',
  /** The latest release of a package is that with the highest version, not the newest. */
  'latest-by-version': '>=1.17.0',
  /** An application's beans are given their site and their application. */
  'application-context': '>=1.17.1',
  'lenient-uploads': '>=1.19.0',
  'scope-cleared-on-restart': '>=1.19.0',
  'subject-locks': '>=1.21.0',
  /** A subject's name may be an LDAP name, and longer than 64 characters. */
  'directory-names': '>=1.21.0',
  'members-in-session': '>=1.21.0',
  'install-flags': '>=1.21.0',
  'property-types': '>=1.21.0',
  /** A migration renames all `ehcache…` properties to `cache…`, with their values. */
  'cache-properties': '>=1.21.0',
  'messaging-by-default': '>=1.21.0',
  /** The platform keeps a stopped site in mind, and serves /health. */
  'site-states': '>=1.21.0',
  'stored-initialization': '>=1.21.0',
  'larger-uploads': '>=1.21.0',
  /** appNGizer lies in appNG's WAR. That ends JSON, the limit on uploads and the path in the audit log. */
  'one-war': '>=1.22.0',
  'bearer-token': '>=1.22.0',
  'background-reload': '>=1.22.0',
  'upload-and-install': '>=1.22.0',
  /** Accept counts before there is a body to send, and `text/xml` is preferred. */
  'early-negotiation': '>=1.23.0',
  'protected-running-sites': '>=1.23.0',
  'session-needs-agent': '>=1.23.0',
  'host-aliases': '>=1.25.0',
  /** Between these, a path that is not in the API has an empty answer. */
  'not-found-page': '<1.22.0 || >=1.25.0',
  /** A refusal and an expected failure have an `errors` body. */
  'error-lists': '>=1.25.0',
  /** Between these it has no body, and the header was not looked at. */
  'reload-negotiation': '<1.22.0 || >=1.23.0',
} as const;

export type Feature = keyof typeof FEATURES;

const NEWEST_KNOWN = '1.26.5';

export const FEATURE_NAMES = Object.keys(FEATURES) as Feature[];
export const isFeature = (name: string): name is Feature => Object.hasOwn(FEATURES, name);

/** As a condition, which is otherwise a feature's name or a semver range: the feature is missing. */
export const before = (feature: Feature): string => `!${feature}`;

/** The releases that meet a condition. */
export function rangeOf(condition: string | undefined): string | undefined {
  const name = condition?.replace(/^!/, '') ?? '';
  if (!isFeature(name)) return condition;
  return name === condition ? FEATURES[name] : FEATURES[name].replace('>=', '<');
}

export const offers = (release: string, feature: Feature): boolean => isIn(release, FEATURES[feature]);

/** Only for such a release does the number tell what it has. */
export const isFinishedRelease = (release: string): boolean =>
  /^\d+\.\d+\.\d+$/.test(release) && compareReleases(release, NEWEST_KNOWN) <= 0;
