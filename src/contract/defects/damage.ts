import type { Defects, Signature } from './defect.js';
import {
  badLink,
  crash,
  emptyAnswer,
  handled,
  malformed,
  notKept,
  notShown,
  onProperty,
  refusedButChanged,
  THERE,
  wrongStatus,
} from './signatures.js';

const UNKNOWN_APPLICATION = /^(application-property\/an-unknown-application-|status\/404-for-each-name)/;
const DOTTED = /^(subject|group|role)\/.*-may-have-(a-dot|an-e-mail-address)-in-its-name$/;
const OTHERS_DOTTED = /(property|permission|repository)-may-have-a-dot-in-its-name$/;
const STRAY_UPDATE = /property\/an-update-changes-no-property-but-the-one-in-its-path$/;

const missedByName = (scenario: RegExp): Signature[] => [
  { ...notShown(/^POST /, scenario), place: { reader: /^GET \S+\}$/ } },
  wrongStatus(/^DELETE /, 404, 204, scenario),
  wrongStatus(/^PUT \S+\{(role|subject)\}$/, 404, 200, scenario),
  wrongStatus(/^PUT \S+\{(group|permission|repository)\}$/, 409, 200, scenario),
];

/** A request changes what it does not name, or what it may not. */
export const DAMAGE: Defects = {
  'forbidden-write-takes-effect': {
    severity: 'grave',
    title: 'A write that is refused with 403 takes effect all the same',
    releases: '>=1.22.0',
    request: 'any write without credentials',
    advice: 'Anyone who can reach `/appNGizer` can change the server. Keep it off untrusted networks.',
    shownBy: 'xml/a-write-without-credentials-has-no-effect',
    signatures: [
      refusedButChanged('PUT /group/{group}', 403, 'description', THERE),
      {
        ...crash(/^(GET|PUT) \/site\/\{site\}\/database\/\{id\}$/, 403, { type: 'NullPointerException' }),
        expected: [403],
      },
    ],
  },
  'unacceptable-write-takes-effect': {
    severity: 'moderate',
    title: 'A write that is refused with 406 takes effect all the same',
    releases: '<1.23.0',
    request: '`PUT /group/NAME` with `Accept: image/png`',
    shownBy: 'xml/a-write-that-is-refused-for-its-accept-has-no-effect',
    signatures: [refusedButChanged('PUT /group/{group}', 406, 'description', THERE)],
  },
  'unknown-application-is-platform': {
    severity: 'grave',
    title: "The properties of an unknown application are the platform's, for reads and writes",
    request: '`GET /application/nosuch/property`',
    advice: "Check an application's name before you write or delete its properties.",
    shownBy: 'status/404-for-each-name-in-a-path-that-is-unknown',
    signatures: [
      wrongStatus(/^(GET|PUT) \/application\/\{app\}\/property/, 200, 404, UNKNOWN_APPLICATION),
      wrongStatus('POST /application/{app}/property', 201, 404, UNKNOWN_APPLICATION),
      wrongStatus('DELETE /application/{app}/property/{property}', 204, 404, UNKNOWN_APPLICATION),
      {
        ...badLink('wrong-link', /^\w+ \/application\/\{app\}\/property/, /@self$/, /appNGizer\/platform\/property/),
        scenario: UNKNOWN_APPLICATION,
      },
    ],
  },
  'property-update-ignores-path': {
    severity: 'grave',
    title: 'A property update changes the property named in the body, not the one in the path',
    request: '`PUT /platform/property/a` with `<property name="b">`',
    advice: 'Always send the same name in the path and in the body.',
    shownBy: 'platform-property/an-update-changes-no-property-but-the-one-in-its-path',
    signatures: [
      notKept(onProperty('PUT'), 'name', STRAY_UPDATE),
      notKept(onProperty('POST'), 'value', STRAY_UPDATE, 'stray'),
    ],
  },
  'role-without-application': {
    severity: 'moderate',
    title: 'A role for an unknown application is accepted, and answered with 201 and no body',
    request: '`POST /application/nosuch/role`',
    shownBy: 'status/404-for-each-name-in-a-path-that-is-unknown',
    signatures: [
      wrongStatus('POST /application/{app}/role', 201, 404, THERE),
      emptyAnswer('POST /application/{app}/role', 201, THERE),
    ],
  },
  'name-cut-at-dot': {
    severity: 'grave',
    title: 'The name of a subject, group or role is cut at its last dot, so a request misses it or hits another',
    releases: '<1.23.0',
    request: '`DELETE /subject/john.doe`, which deletes `john`',
    advice: 'End the path of a subject, group or role with a slash.',
    shownBy: 'subject/deleting-a-dotted-name-spares-the-name-before-the-dot',
    signatures: [
      ...missedByName(DOTTED),
      { ...crash('GET /group/{group}', 200, { type: 'NullPointerException' }), scenario: DOTTED },
      wrongStatus('DELETE /subject/{subject}', 204, 404, THERE),
      notShown('POST /subject', THERE),
    ],
  },
  'other-names-cut-at-dot': {
    severity: 'grave',
    title:
      'The name of a property, permission or repository is cut at its last dot, so a request misses it or hits another',
    request: '`GET /platform/property/mail.host`, which asks for `mail`',
    advice: 'End the path of a property, permission or repository with a slash.',
    shownBy: 'platform-property/a-property-may-have-a-dot-in-its-name',
    signatures: missedByName(OTHERS_DOTTED),
  },
  'quote-not-escaped': {
    severity: 'grave',
    title: 'A quote in a name is not escaped, so that answer and every later list is malformed XML',
    request: '`POST /repository` with `name="a&quot;b"`',
    advice: 'Keep quotes out of names. Delete the resource to fix the list.',
    shownBy: 'xml/a-quote-in-a-name-is-escaped',
    signatures: [malformed(/^(GET|POST) \/repository$/, THERE)],
  },
  'database-under-any-site': {
    severity: 'grave',
    title: 'A database connection can be read and changed under any site',
    request: '`GET /site/b/database/ID` with the id of a connection of site `a`',
    databases: ['mariadb', 'postgres'],
    advice: "Do not rely on the site in the path to keep a script away from another site's database.",
    shownBy: 'application-database/a-database-is-not-found-under-another-site',
    signatures: [wrongStatus(/^(GET|PUT) \/site\/\{site\}\/database\/\{id\}$/, 200, 404, THERE)],
  },
  'refused-upload-deletes-package': {
    severity: 'grave',
    title: 'A refused upload deletes the package of the same file name',
    request:
      "`POST /repository/NAME/upload` with a package's file name and any text, twice: first the package, then the text",
    advice: 'Keep a copy of every package, and upload it again after a refusal.',
    shownBy: 'package/a-refused-upload-leaves-the-package-of-that-name',
    signatures: [handled('PUT /repository/{repository}/install', 200, THERE)],
  },
  'package-timestamp-ignored': {
    severity: 'grave',
    title: "The timestamp of a package's release is ignored, for reading and for deleting",
    request: '`GET /repository/NAME/PACKAGE/1.0.0/20991231-2359`',
    advice: 'Deleting a release by a wrong timestamp deletes it all the same, so check the version first.',
    shownBy: 'status/404-for-each-name-in-a-path-that-is-unknown',
    signatures: [wrongStatus(/^(GET|DELETE) \S+\{timestamp\}$/, 200, 404, THERE)],
  },
};
