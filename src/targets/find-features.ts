// Finds out what a build has whose number does not tell.

import { idOfMapping } from '../contract/extension.js';
import type { Feature } from '../contract/features.js';
import { FEATURE_NAMES, offers } from '../contract/features.js';
import type { Build } from '../server/build/build.js';
import type { Mapping } from '../server/build/handlers.js';
import type { Connection } from '../util/http/connection.js';
import { CookieJar } from '../util/http/cookies.js';
import { mediaTypeOf, plainGet } from '../util/http/exchange.js';
import { releaseBehind } from '../util/release.js';
import type { XsdModel } from '../util/xml/xsd-model.js';

export interface Evidence {
  readonly connection: Connection;
  /** These three are absent for a running server. */
  readonly xsd?: XsdModel;
  readonly mappings?: readonly Mapping[];
  readonly build?: Build;
}

/** Nothing where the evidence cannot tell. */
type Sign = (evidence: Evidence) => boolean | undefined | Promise<boolean | undefined>;

function inXsd(root: string, field?: string): Sign {
  return ({ xsd }) => {
    const type = xsd?.roots.get(root);
    const fields = [...(type?.children ?? []), ...(type?.attributes ?? [])];
    return xsd && (field === undefined ? type !== undefined : fields.some(({ name }) => name === field));
  };
}

function inOperations(id: string, parameter?: string): Sign {
  const fits = (mapping: Mapping): boolean =>
    idOfMapping(mapping) === id &&
    (parameter === undefined || mapping.parameters.some(({ name }) => name === parameter));
  return ({ mappings }) => mappings?.some(fits);
}

/** For what only a reload or an installation would show: the name of a method or a field that came with it. */
function inClass(name: string, text: string): Sign {
  return ({ build }) =>
    build && [...build.classFiles].some(([own, bytes]) => own.endsWith(`.${name}`) && bytes.includes(text));
}

const either =
  (...signs: Sign[]): Sign =>
  async (evidence) => {
    const found = await Promise.all(signs.map((sign) => sign(evidence)));
    return found.includes(true) || (found.includes(undefined) ? undefined : false);
  };

const isOneWar: Sign = ({ build }) => build && ![...build.files.keys()].some((name) => name.startsWith('appNGizer/'));
const isTwoWars: Sign = async (evidence) => evidence.build && !(await isOneWar(evidence));

const negotiatesEarly: Sign = async ({ connection }) =>
  mediaTypeOf(await connection.send(plainGet('/', { accept: '*/*' }))) === 'text/xml';

const takesBearer: Sign = async ({ connection }) =>
  connection.address.basic
    ? undefined
    : (await connection.send(plainGet('/group', { authorization: `Bearer ${connection.secret}` }))).status !== 403;

const needsAgent: Sign = async ({ connection }) => {
  const [headers, cookies] = [{ 'user-agent': '', 'content-type': 'text/plain' }, new CookieJar()];
  cookies.store(await connection.send({ method: 'POST', path: '/', headers, body: Buffer.from(connection.secret) }));
  return (await connection.send(plainGet('/group', { 'user-agent': '', cookie: cookies.header }))).status === 403;
};

/** A few have no sign of their own, and go by another feature of their release. */
const SIGNS: Readonly<Record<Feature, Sign>> = {
  privileged: inXsd('application', 'privileged'),
  grants: inXsd('grants'),
  'package-deletion': inOperations('DELETE /repository/{repository}/{package}/{version}/{timestamp}'),
  'reload-file': inClass('SiteController', 'supportReloadFile'),
  audit: inClass('PlatformEventListener', 'auditable'),
  'bulk-properties': inOperations('PUT /site/{site}/properties'),
  'managed-databases': inOperations('POST /platform/database/initialize', 'managed'),
  'audit-log-file': inOperations('POST /platform/database/initialize', 'managed'),
  'upgraded-role-descriptions': inOperations('POST /platform/database/initialize', 'managed'),
  'latest-by-version': inClass('RepositoryUtils', 'versionA'),
  'application-context': inClass('ApplicationPostProcessor', 'org/appng/api/model/Site'),
  'lenient-uploads': inClass('RepositoryUtils', 'isValidVersion'),
  'scope-cleared-on-restart': inClass('DefaultEnvironment', 'clearSiteScope'),
  'subject-locks': inXsd('subject', 'locked'),
  'directory-names': inClass('ValidationPatterns', 'USERNAME_OR_LDAPGROUP_PATTERN'),
  'members-in-session': inClass('CoreService', 'setSubjects'),
  'install-flags': inXsd('package', 'privileged'),
  'property-types': inClass('Property$Type', 'MULTILINE'),
  'cache-properties': inClass('SiteProperties', 'CACHE_TIME_TO_LIVE'),
  'messaging-by-default': inClass('SiteProperties', 'CACHE_TIME_TO_LIVE'),
  'site-states': inClass('MonitoringHandler', 'monitoring'),
  'stored-initialization': inXsd('subject', 'locked'),
  'larger-uploads': inXsd('subject', 'locked'),
  'one-war': isOneWar,
  'bearer-token': takesBearer,
  'background-reload': inClass('PlatformController', 'ExecutorService'),
  'upload-and-install': inOperations('POST /repository/{repository}/upload', 'install'),
  'early-negotiation': negotiatesEarly,
  'protected-running-sites': inClass('SiteController', 'STOPPING'),
  'session-needs-agent': needsAgent,
  'host-aliases': inXsd('site', 'hostAliases'),
  'not-found-page': async ({ connection }) => (await connection.read('/nothing-here')).body.length > 0,
  'error-lists': inXsd('errors'),
  'reload-negotiation': either(isTwoWars, negotiatesEarly),
};

/** By the evidence alone. It only reads and logs in. */
export const showsFeature = async (feature: Feature, evidence: Evidence): Promise<boolean | undefined> =>
  SIGNS[feature](evidence);

/** A build must have what the release before it had, and is tested for whatever else it shows. */
export async function findFeatures(release: string, evidence: Evidence): Promise<Feature[]> {
  const found: Feature[] = [];
  for (const feature of FEATURE_NAMES) {
    const isOwed = offers(releaseBehind(release), feature) && offers(release, feature);
    if (isOwed || ((await showsFeature(feature, evidence)) ?? offers(release, feature))) found.push(feature);
  }
  return found;
}
