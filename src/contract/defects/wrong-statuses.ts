import type { Defects } from './defect.js';
import {
  ABSENT,
  BAD_URI,
  BROKEN_RULE,
  crash,
  DUPLICATE,
  handled,
  missing,
  ofDatabase,
  ROLE_TWICE,
  THERE,
  TOO_LONG,
  wrongStatus,
  wrongValue,
} from './signatures.js';

const DISABLED = 'repository-folder/nothing-is-installed-from-a-disabled-repository';
const UPLOAD = 'POST /repository/{repository}/upload';

const UNKNOWN_DATABASE = crash(
  /^(GET|PUT) \/site\/\{site\}\/database\/\{id\}$/,
  404,
  missing('CoreService.getDatabaseConnection'),
);

export const LARGE_OBJECTS = /Large Objects may not be used/;

/** A request that should be refused in one way is refused in another, mostly with 500, or is not refused. */
export const WRONG_STATUSES: Defects = {
  'unknown-group-500': {
    severity: 'minor',
    title: 'An unknown group gives 500',
    request: '`GET /group/nosuch`',
    shownBy: 'status/404-for-each-name-in-a-path-that-is-unknown',
    signatures: [crash(/^(GET|PUT) \/group\/\{group\}$/, 404, missing('CoreService.initGroup'))],
  },
  'unknown-site-applications-500': {
    severity: 'minor',
    title: 'The applications of an unknown site give 500',
    request: '`GET /site/nosuch/application`',
    shownBy: 'status/404-for-each-name-in-a-path-that-is-unknown',
    signatures: [crash('GET /site/{site}/application', 404, missing('SiteApplicationController.listApplications'))],
  },
  'unknown-database-500': {
    severity: 'minor',
    releases: '>=1.17.0',
    title: 'An unknown database id gives 500',
    request: '`GET /site/NAME/database/999999`',
    shownBy: 'status/404-for-each-name-in-a-path-that-is-unknown',
    signatures: [
      { ...UNKNOWN_DATABASE, expected: ABSENT, releases: '>=1.22.0', formerly: 'forbidden-write-takes-effect' },
      UNKNOWN_DATABASE,
    ],
  },
  'postgres-platform-database-500': {
    severity: 'moderate',
    title: "On PostgreSQL the platform's database cannot be shown or updated",
    releases: '>=1.21.0 <1.23.0',
    databases: ['postgres'],
    request: '`GET /platform/database`',
    shownBy: 'platform-database/the-platforms-database-is-connected-and-migrated',
    signatures: [crash(/^(GET|PUT) \/platform\/database$/, /./, ofDatabase(LARGE_OBJECTS))],
  },
  'unknown-package-500': {
    severity: 'minor',
    title: 'An unknown package or version gives 500',
    releases: '<1.16.0',
    request: '`GET /repository/NAME/nosuch`',
    shownBy: 'status/404-for-each-name-in-a-path-that-is-unknown',
    signatures: [handled(/^GET \/repository\/\{repository\}\/\{package\}/, 404, /^(package\/|status\/404-)/)],
  },
  'unknown-snapshot-500': {
    severity: 'minor',
    title: 'A snapshot of an unknown package gives 500',
    request: '`GET /repository/NAME/nosuch/1.0.0-SNAPSHOT/20200101-1200`',
    shownBy: 'status/404-for-a-snapshot-that-the-repository-lacks',
    signatures: [
      crash(/^GET \S+\{timestamp\}$/, 404, {
        type: 'IllegalArgumentException',
        exceptionText: /^application not found/,
      }),
    ],
  },
  'unknown-install-500': {
    severity: 'minor',
    title: 'Installing an unknown package or version, or one of a disabled repository, gives 500',
    request: '`PUT /repository/NAME/install` with `<package name="nosuch">`',
    shownBy: 'status/404-for-installing-a-package-that-the-repository-lacks',
    signatures: [THERE, DISABLED].map((scenario) => handled('PUT /repository/{repository}/install', 404, scenario)),
  },
  'broken-rule-500': {
    severity: 'minor',
    title: 'A new resource whose name, host, domain or language breaks a rule gives 500',
    releases: '<1.23.0',
    request: '`POST /group` with `name="a!b"`',
    shownBy: 'group/a-group-whose-name-breaks-the-rules-is-refused',
    signatures: [crash(/^POST \/(group|site|subject|application\/\{app\}\/(role|permission))$/, 400, BROKEN_RULE)],
  },
  'update-rule-500': {
    severity: 'minor',
    title: 'An update that breaks a rule for a name, host or length gives 500',
    request: '`PUT /site/NAME` with `<host>not a host</host>`',
    shownBy: 'site/a-site-is-not-updated-to-a-host-that-breaks-the-rules',
    signatures: [crash('PUT /site/{site}', 400, BROKEN_RULE)],
  },
  'long-value-500': {
    severity: 'minor',
    title: 'A text that is too long for its column, such as a plain property of 256 characters, gives 500',
    request: '`POST /platform/property` with such a value',
    shownBy: 'platform-property/a-value-that-is-too-long-for-a-plain-property-is-refused',
    signatures: [crash('POST /platform/property', 400, TOO_LONG)],
  },
  'new-site-clash-500': {
    severity: 'minor',
    title: 'A new site with the host or domain of another gives 500',
    releases: '<1.25.0',
    request: '`POST /site` twice, with two names and one host',
    shownBy: 'site/a-new-site-cannot-take-the-host-of-another',
    signatures: [crash('POST /site', 409, DUPLICATE)],
  },
  'site-update-clash-500': {
    severity: 'minor',
    title: 'Giving a site the host of another gives 500',
    request: '`PUT /site/NAME` with that host',
    shownBy: 'site/an-update-cannot-give-a-site-the-host-of-another',
    signatures: [crash('PUT /site/{site}', 409, DUPLICATE)],
  },
  'role-created-twice': {
    severity: 'moderate',
    title: 'A role can be created twice, and then gives 500',
    releases: '<1.16.0',
    request: '`POST /application/APP/role` twice with one name',
    shownBy: 'role/a-role-cannot-take-a-name-twice',
    signatures: [
      { ...crash(/^(GET|POST) \/application\/\{app\}\/role/, /^\[(200|409)\]$/, ROLE_TWICE), scenario: THERE },
    ],
  },
  'application-in-use-500': {
    severity: 'minor',
    title: 'Uninstalling an application that is on an active site gives 500',
    request: '`DELETE /application/APP`',
    shownBy: 'application/an-application-on-an-active-site-is-not-uninstalled',
    signatures: [handled('DELETE /application/{app}', 409, THERE)],
  },
  'permission-in-use-500': {
    severity: 'moderate',
    title: 'Deleting a permission that a role has gives 500',
    request: '`DELETE /application/APP/permission/NAME`',
    shownBy: 'permission/a-permission-that-is-deleted-leaves-its-roles',
    signatures: [
      crash('DELETE /application/{app}/permission/{permission}', 204, ofDatabase(/foreign key/)),
      wrongValue(
        'GET /application/{app}/role/{role}',
        { field: 'permissions' },
        THERE,
        /"name":"read".*permission\/write|"name":"write".*permission\/read/,
      ),
    ],
  },
  'bad-repository-uri-500': {
    severity: 'minor',
    title: 'A new repository on a missing folder, or with a URI that is none, gives 500',
    request: '`POST /repository` with `<uri>file:/nosuch</uri>`',
    shownBy: 'repository/a-repository-on-a-missing-folder-is-refused',
    signatures: [handled('POST /repository', 400, THERE), crash('POST /repository', 400, BAD_URI)],
  },
  'repository-update-unchecked': {
    severity: 'moderate',
    title: 'An update can move a repository to a missing folder',
    request: '`PUT /repository/NAME` with `<uri>file:/nosuch</uri>`',
    shownBy: 'repository/a-repository-is-not-moved-to-a-missing-folder',
    signatures: [wrongStatus('PUT /repository/{repository}', 200, 400, THERE)],
  },
  'wrong-file-name-500': {
    severity: 'minor',
    title: 'A package under a wrong file name gives 500',
    releases: '>=1.19.0',
    request: '`POST /repository/NAME/upload` with a package as `other.zip`',
    shownBy: 'package/a-package-under-a-wrong-file-name-is-refused',
    signatures: [
      handled(UPLOAD, 400, THERE),
      { ...handled(UPLOAD, 400, /^traffic\//), circumstance: 'misnamed-package' },
    ],
  },
  'lenient-upload-500': {
    severity: 'minor',
    title: 'A repository that is not strict answers 500 to a file name without the timestamp, and keeps the file',
    releases: '>=1.19.0',
    request: '`POST /repository/NAME/upload` with a package as `NAME-VERSION.zip`',
    advice: 'Name the file `NAME-VERSION-TIMESTAMP.zip`.',
    shownBy: 'repository-folder/only-a-lenient-repository-has-a-file-without-a-timestamp',
    signatures: [handled(UPLOAD, 200, THERE)],
  },
  'strict-repository-500': {
    severity: 'moderate',
    title: 'A strict repository on a folder that holds a package without a timestamp gives 500',
    releases: '>=1.19.0 <1.21.0',
    request: '`POST /repository` with `<strict>true</strict>` and a file `NAME-VERSION.zip` in its folder',
    shownBy: 'repository-folder/only-a-lenient-repository-has-a-file-without-a-timestamp',
    signatures: [{ ...crash('POST /repository', 201, { type: 'NullPointerException' }), scenario: THERE }],
  },
  'large-upload-500': {
    severity: 'minor',
    title: 'An upload that is too large gives 500',
    releases: '<1.22.0',
    request: '`POST /repository/NAME/upload` with more than 25 MB, or from 1.21.0 more than 50 MB',
    shownBy: 'limits/the-size-of-an-upload',
    signatures: [crash(UPLOAD, 400, { type: 'FileUploadBase\\$SizeLimitExceededException' })],
  },
  'last-version-404': {
    severity: 'moderate',
    title: 'Deleting the last version of a package deletes it and answers 404',
    releases: '>=1.16.0',
    request: '`DELETE /repository/NAME/PACKAGE/VERSION/TIMESTAMP`',
    shownBy: 'package/the-versions-of-a-package-are-deleted-one-by-one',
    signatures: [wrongStatus(/^DELETE \S+\{timestamp\}$/, 404, 200, THERE)],
  },
  'unknown-database-type-500': {
    severity: 'minor',
    title: 'An unknown database type gives 500',
    releases: '>=1.17.0',
    request: '`PUT /platform/database` with `<type>PAPER</type>`',
    shownBy: 'platform-database/a-database-of-an-unknown-type-is-refused',
    signatures: [
      crash('PUT /platform/database', [400, 404], {
        type: 'IllegalArgumentException',
        exceptionText: /^No enum constant/,
      }),
    ],
  },
  'bulk-delete-type-400': {
    severity: 'minor',
    title: 'A bulk delete whose body is not declared as XML gives 400, where all other writes give 415',
    releases: '>=1.17.0',
    request: '`DELETE /site/NAME/properties` with `Content-Type: text/plain`',
    shownBy: 'status/415-for-a-body-that-is-not-declared-as-xml',
    signatures: [wrongStatus('DELETE /site/{site}/properties', 400, 415, THERE)],
  },
};
