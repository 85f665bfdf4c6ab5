import type { Defects, Signature, Text } from './defect.js';
import { badLink, THERE, wrongValue } from './signatures.js';

const DOUBLED = /\/appNGizerhttps?:\/appng\.invalid\/.*repository\/contract-\w+-new$/;
const ON_GROUP = /^(GET|POST|PUT) \/group(\/\{group\})?$/;

const relativeSelf = (operation: Text, root: string, received: RegExp): Signature =>
  badLink('relative-link', operation, `/${root}/@self`, received);

/** An address in an answer cannot be followed. */
export const BROKEN_LINKS: Defects = {
  'relative-self': {
    severity: 'minor',
    title: 'Some answers have a relative self',
    request: '`GET /platform/system`',
    shownBy: 'platform/the-jvms-system-properties-are-listed',
    signatures: [
      relativeSelf(/^GET \/platform\/(system|environment)$/, 'properties', /^\/platform\/(system|environment)$/),
      relativeSelf(/^(POST|PUT|DELETE) \/site\/\{site\}\/properties$/, 'properties', /^\/site\/[\w-]+\/property$/),
      relativeSelf('POST /application/{app}/permission', 'permission', /^\/application\/[\w-]+\/permission\/[\w.-]+$/),
      relativeSelf('PUT /application/{app}', 'application', /^\/application\/[\w-]+$/),
    ],
  },
  'databases-self-wrong': {
    severity: 'minor',
    title: "The self of a site's databases is relative, and names a path that does not exist",
    request: '`GET /site/NAME/database`',
    shownBy: 'site/a-new-site-has-default-properties-and-nothing-else',
    signatures: [relativeSelf('GET /site/{site}/database', 'databases', /^\/site\/update\/[\w-]+\/database$/)],
  },
  'updated-application-lacks-links': {
    severity: 'minor',
    title: 'The answer to an application update has no links',
    request: '`PUT /application/APP`',
    shownBy: 'application/an-applications-display-name-and-flags-are-changed',
    signatures: [
      badLink(
        'no-link',
        'PUT /application/{app}',
        /^\/application\/links\/link\[@name='(role|permission|property)'\]$/,
      ),
    ],
  },
  'group-self-not-encoded': {
    severity: 'minor',
    title: "A space in a group's name is not encoded in its self",
    request: '`POST /group` with `name="two words"`',
    shownBy: 'group/a-group-may-have-a-space-in-its-name',
    signatures: [
      badLink('unencoded-link', /^(GET|POST|PUT) \/(group|subject)/, /\/group\/@self$/, /\/group\/[\w.-]+( [\w.-]+)+$/),
    ],
  },
  'group-roles-lack-self': {
    severity: 'minor',
    title: 'The roles in a group have no self, though the manual shows one',
    request: '`GET /group/NAME` for a group with a role',
    shownBy: 'group/a-group-gains-changes-and-loses-roles',
    signatures: [badLink('no-link', ON_GROUP, '/group/roles/role/@self')],
  },
  'versions-lack-self': {
    severity: 'minor',
    title: 'The entries in the versions of a package have no self',
    releases: '<1.21.0',
    request: '`GET /repository/NAME/PACKAGE`',
    shownBy: 'package/an-uploaded-package-is-shown-with-its-versions',
    signatures: [
      badLink('no-link', /^(GET|DELETE) \/repository\/\{repository\}\/\{package\}/, '/packages/package/@self'),
    ],
  },
  'repository-location-broken': {
    severity: 'moderate',
    title: 'The Location of a renamed repository holds the address of the server twice',
    request: '`PUT /repository/a` with `name="b"`',
    shownBy: 'repository/a-repository-that-is-renamed-moves-to-its-new-address',
    signatures: [
      badLink('outside-link', 'PUT /repository/{repository}', 'Location', DOUBLED),
      wrongValue('PUT /repository/{repository}', { header: 'location' }, THERE, DOUBLED),
    ],
  },
};
