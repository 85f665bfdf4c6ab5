import type { Defects } from './defect.js';
import {
  ABSENT,
  crash,
  handled,
  malformed,
  notKept,
  notShown,
  ofDatabase,
  onProperty,
  THERE,
  TOO_LONG,
  wrongStatus,
  wrongValue,
} from './signatures.js';

const UNKNOWN_ROLE = 'group/a-group-with-an-unknown-role-is-refused';
const UNKNOWN_PERMISSION = 'role/a-role-with-an-unknown-permission-is-refused';
const GRANTS = 'PUT /site/{site}/application/{app}/grants';
const SERVING = 'serving/a-reload-serves-the-sites-and-applications-that-the-api-shows';
const PENDING = /^\[\{"version":"[\d.]+","state":"Pending"/;
const FOOTER_SHOWN_PLAIN =
  /^\[\{[^}]*"name":"footer","value":"two\\nlines","description"[^}]*\},\{[^}]*"name":"header","value":"plain","defaultValue":"plain",[^}]*\}\]$/;

/** What is stored, or shown, is not what was sent or answered. */
export const LOST_WRITES: Defects = {
  'site-update-needs-aliases': {
    severity: 'moderate',
    title: 'A site update without hostAliases gives 500',
    releases: '>=1.25.0 <1.26.5',
    request: '`PUT /site/NAME` with the body that created the site',
    advice: 'Send a `<hostAliases>` with at least one alias, or upgrade to 1.26.5.',
    shownBy: 'site/updating-a-site-needs-no-host-aliases',
    signatures: [
      crash('PUT /site/{site}', /^\[\d+\]$/, { type: 'NullPointerException', circumstance: 'no-aliases' }),
      {
        ...wrongValue('GET /site/{site}', { field: 'hostAliases' }, 'site/a-site-gains-changes-and-loses-host-aliases'),
        expected: ABSENT,
      },
    ],
  },
  'failed-activation-303': {
    severity: 'moderate',
    title: 'An activation answers 303 even where it failed',
    request: '`POST /site/NAME/application/APP` for an application whose database cannot be made',
    advice: "Read the site's applications after an activation.",
    shownBy: 'site-application/an-activation-that-fails-does-not-say-that-it-succeeded',
    signatures: [THERE, SERVING].map((scenario) => notShown('POST /site/{site}/application/{app}', scenario)),
  },
  'site-unknown-by-host': {
    severity: 'moderate',
    title: 'A site whose name is not its host caches no page, and drops what an application stores in its scope',
    releases: '1.23.0',
    request: 'Two visits to one page of an application, on a site with `cacheEnabled`',
    advice: 'Upgrade to a later release.',
    shownBy: SERVING,
    signatures: [
      wrongValue('the platform', { field: 'visits', subject: 'a page from the cache' }, SERVING, '3'),
      wrongValue('the platform', { subject: 'that a site keeps a value of its application' }, SERVING, 'false'),
    ],
  },
  'unknown-reference-dropped': {
    severity: 'moderate',
    title: 'An unknown role, group, permission or granted site is dropped in silence, and the write succeeds',
    request: '`POST /subject` with `<groups><group name="nosuch"/></groups>`',
    shownBy: 'subject/a-subject-in-an-unknown-group-is-refused',
    signatures: [
      ...(
        [
          ['POST /group', 'roles', UNKNOWN_ROLE],
          ['POST /subject', 'groups', THERE],
          ['POST /application/{app}/role', 'permissions', UNKNOWN_PERMISSION],
        ] as const
      ).flatMap(([operation, field, scenario]) => [
        wrongStatus(operation, 201, [400, 404], scenario),
        notKept(operation, field, scenario, []),
      ]),
      wrongStatus(GRANTS, 200, [400, 404], 'site-application/a-grant-to-an-unknown-site-is-refused'),
    ],
  },
  'last-grant-stays': {
    severity: 'grave',
    title: 'The last grant of an application cannot be taken back',
    releases: '>=1.15.0',
    databases: ['mariadb', 'postgres'],
    request: '`PUT /site/NAME/application/APP/grants` with every grant `false`',
    advice: 'Read the grants after a change, and deactivate the application to take back the last one.',
    shownBy: 'site-application/grants-are-kept-by-a-database-server',
    signatures: [
      {
        ...wrongValue(/^(GET|PUT) \S+\/grants$/, { subject: 'the grants' }, undefined),
        // HSQL stores a grant where the ids of the site and the application are equal.
        onAnyDatabase: true,
        expected: /^\[\{[^}]*"value":false\},\{[^}]*"value":false\}\]$/,
        received: /^\[\{[^}]*"value":false[^}]*\},\{[^}]*"value":true[^}]*\}\]$/,
      },
    ],
  },
  'database-shows-platform-migrations': {
    severity: 'minor',
    title: "An application's database, asked for by its id, shows the platform's migrations as pending",
    releases: '>=1.17.0',
    databases: ['mariadb', 'postgres'],
    request: '`GET /site/NAME/database/ID`',
    shownBy: 'application-database/an-application-gets-a-database-of-its-own-on-a-site',
    signatures: [
      ...[ABSENT, 'the database'].map((subject) =>
        wrongValue(/^(GET|PUT) \/site\/\{site\}\/database/, { field: 'versions', subject }, undefined, PENDING),
      ),
    ],
  },
  'initialize-managed-lost': {
    severity: 'moderate',
    title: 'Initializing the database answers that databases are managed, and does not store it',
    releases: '>=1.17.0 <1.21.0',
    request: '`POST /platform/database/initialize?managed=true`',
    advice: 'Set it with `PUT /platform/database`.',
    shownBy: 'platform-database/initializing-sets-whether-databases-are-managed',
    signatures: [wrongValue('GET /platform/database', { field: 'managed' }, THERE, false)],
  },
  'versions-sorted-as-text': {
    severity: 'moderate',
    title: 'Versions are compared as text, so 1.9.0 counts as later than 1.10.0',
    releases: '>=1.17.0 <1.18.0',
    request: '`GET /repository/NAME` with both versions of a package in it',
    shownBy: 'package/the-latest-release-of-a-package-is-the-one-with-the-highest-number',
    signatures: [wrongValue('GET /repository/{repository}', { subject: 'the latest release' }, THERE, '1.9.0')],
  },
  'hsql-grants-500': {
    severity: 'moderate',
    title: 'On HSQL a grant gives 500, because a foreign key has its columns swapped',
    releases: '>=1.15.0',
    databases: ['hsql'],
    byChance: true,
    request:
      '`PUT /site/NAME/application/APP/grants` with a grant `true`, where the ids of site and application differ',
    shownBy: 'site-application/an-application-on-two-sites-is-granted-by-each',
    signatures: [crash(GRANTS, 200, ofDatabase(/foreign key no parent/, 'grant-given'))],
  },
  'hsql-clob-500': {
    severity: 'moderate',
    title: 'On HSQL a clob of more than 255 characters gives 500',
    databases: ['hsql'],
    request: '`POST /platform/property` with `clob="true"` and such a value',
    shownBy: 'platform-property/a-clob-holds-more-than-a-plain-property',
    signatures: [{ ...crash('POST /platform/property', 201, TOO_LONG), scenario: THERE }],
  },
  'value-needs-default': {
    severity: 'moderate',
    title: 'A property without a default is shown as a clob without a value',
    releases: '<1.24.4',
    request: '`POST /platform/property` with `<value>` and no `<defaultValue>`',
    shownBy: 'platform-property/a-property-needs-no-default',
    signatures: [notKept(onProperty('POST'), 'value', /property\/a-property-needs-no-default$/, ABSENT)],
  },
  'plain-property-stays-plain': {
    severity: 'moderate',
    title: 'A plain property that is updated to a clob shows its default instead of the new value',
    releases: '>=1.24.4',
    request: '`PUT /platform/property/NAME` with `clob="true"` for a plain property',
    advice: 'Delete the property and create it as a clob.',
    shownBy: 'platform-property/a-plain-property-becomes-a-clob',
    signatures: [notKept(onProperty('PUT'), 'value', /property\/a-plain-property-becomes-a-clob$/, 'default')],
  },
  'kept-clob-shown-plain': {
    severity: 'minor',
    title: 'A clob that an upgrade declares as plain keeps its text, but is no longer shown as a clob',
    releases: '>=1.24.4',
    request: '`PUT /repository/NAME/install` of a version that has a plain property in place of a clob',
    shownBy: 'package-life/an-upgrade-turns-a-clob-into-a-plain-property-only-if-it-is-empty',
    signatures: [wrongValue('GET /application/{app}/property', {}, THERE, FOOTER_SHOWN_PLAIN)],
  },
  'role-description-lost': {
    severity: 'moderate',
    title: 'A role update that names no permissions does not store its description',
    request: '`PUT /application/APP/role/NAME` without `<permissions>`',
    shownBy: 'role/an-update-that-names-no-permissions-changes-only-the-description',
    signatures: [notKept('PUT /application/{app}/role/{role}', 'description', THERE)],
  },
  'password-policy-lost': {
    severity: 'grave',
    title: 'The password change policy of a new subject is not stored',
    releases: '>=1.21.0',
    request: '`POST /subject` with `<passwordChangePolicy>MUST</passwordChangePolicy>`',
    advice: "Set a new subject's password change policy with an update.",
    shownBy: 'subject/a-subject-is-locked-given-an-expiry-and-a-password-policy',
    signatures: [notKept('POST /subject', 'passwordChangePolicy', THERE, 'MAY')],
  },
  'carriage-return-lost': {
    severity: 'minor',
    title: 'A carriage return is written into a CDATA section, where every XML parser drops it',
    request: '`POST /group` with `&#13;` in the description',
    shownBy: 'xml/a-carriage-return-is-kept',
    signatures: [notKept('POST /group', 'description', THERE, 'first\nsecond')],
  },
  'cdata-end-not-escaped': {
    severity: 'grave',
    title: 'A text of several lines that holds the end of a CDATA section makes the answer malformed XML',
    request: '`POST /group` with a line end and `]]&gt;` in the description',
    advice: 'Keep `]]>` out of texts of several lines. Update or delete the resource to fix its list.',
    shownBy: 'xml/a-text-of-several-lines-may-hold-the-end-of-a-cdata-section',
    signatures: [malformed(/^(GET|POST) \/group/, THERE)],
  },
  'site-folder-stays': {
    releases: '>=1.17.0',
    severity: 'moderate',
    title:
      'The folder of a site that did not run stays when the site is deleted, and the next site of that name has its content',
    request: '`DELETE /site/NAME` for a site with `createRepositoryPath`',
    advice: "Remove `repository/NAME` from appNG's folder yourself.",
    shownBy: 'serving/a-sites-folder-is-made-on-request-and-removed-with-the-site',
    signatures: [{ ...wrongStatus("the server's folders", 200, 404, THERE), place: { subject: /-site2$/ } }],
  },
  'unreachable-repository-stored': {
    severity: 'moderate',
    title: 'A REMOTE repository that cannot be reached gives 500, and is stored all the same',
    request: '`POST /repository` with type REMOTE and a closed port',
    shownBy: 'repository/a-remote-repository-takes-no-uploads',
    signatures: [
      handled('POST /repository', 201, THERE),
      {
        kind: 'refused-but-made',
        operation: 'POST /repository',
        status: 500,
        place: { reader: 'GET /repository' },
        scenario: THERE,
      },
    ],
  },
};
