import type { Defects } from './defect.js';
import {
  ABSENT,
  badLink,
  crash,
  FOUR_BYTES,
  handled,
  notKept,
  notShown,
  onProperty,
  THERE,
  wrongStatus,
} from './signatures.js';

const OWN_ADDRESS = /^\/(properties\/)?(property|package)\/@self$/;

/** A value that the XSD allows is more than appNG can cope with. */
export const ODD_VALUES: Defects = {
  'non-ascii-name-unreachable': {
    severity: 'moderate',
    title: 'A property or repository whose name is not ASCII can be created, and then neither shown nor deleted',
    releases: '>=1.22.0',
    request: '`POST /platform/property` with `name="größe"`, then `GET /platform/property/gr%C3%B6%C3%9Fe`',
    shownBy: 'odd-values/a-name-may-hold-an-umlaut',
    signatures: [notShown(/^POST /, THERE)],
  },
  'dotted-property-not-listed': {
    severity: 'moderate',
    title: 'A platform property with a dot in its name is not listed',
    request: '`POST /platform/property` with `name="mail.host"`, then `GET /platform/property`',
    shownBy: 'odd-values/a-platform-property-with-a-dot-is-listed',
    signatures: [notShown('POST /platform/property', THERE)],
  },
  'dotted-property-outlives-site': {
    severity: 'moderate',
    title: 'A property with a dot in its name is not deleted with its site, and the next site of that name has it',
    request: '`POST /site/NAME/property` with `name="mail.host"`, `DELETE /site/NAME`, and both `POST`s again',
    advice: 'Delete such a property before its owner.',
    shownBy: 'site-property/a-property-with-a-dot-is-deleted-with-its-site',
    signatures: [wrongStatus('POST /site/{site}/property', 409, 201, THERE)],
  },
  'tab-in-name-lost': {
    severity: 'minor',
    title: 'A tab in a name is not escaped, so every XML parser reads a space',
    request: '`POST /platform/property` with `name="a&#9;b"`',
    shownBy: 'odd-values/a-name-may-hold-a-tab',
    signatures: [notKept(onProperty('POST'), 'name', THERE, 'a b')],
  },
  'lines-in-plain-property-lost': {
    severity: 'moderate',
    title: 'A plain property whose value has several lines is shown without it',
    releases: '>=1.24.4',
    request: '`POST /platform/property` with a line end in `<value>`',
    advice: 'Send it with `clob="true"`.',
    shownBy: 'odd-values/a-plain-property-may-have-several-lines',
    signatures: ['value', 'defaultValue'].map((field) => notKept('POST /platform/property', field, THERE, ABSENT)),
  },
  'percent-in-name-500': {
    severity: 'moderate',
    title: 'A percent sign in a name gives 500, because the audit log takes it for a format',
    releases: '>=1.16.0',
    request: '`POST /platform/property` with `name="100%"`',
    shownBy: 'odd-values/a-name-may-hold-a-percent-sign',
    signatures: [crash(/^(POST|PUT) /, 201, { type: '\\w*Format\\w*Exception', circumstance: 'percent-sign' })],
  },
  'empty-display-name-500': {
    severity: 'moderate',
    title: 'A package with an empty display name is installed, and its application then gives 500',
    request: '`GET /application/APP` after installing such a package',
    advice: 'Delete the application.',
    shownBy: 'odd-values/an-application-with-an-empty-display-name-can-be-shown',
    signatures: [
      {
        ...crash('GET /application/{app}', 200, { type: 'SAXParseException\\w*' }),
        scenario: /empty-display-name|^fuzz\/.*displayName/,
      },
    ],
  },
  'unstorable-file-name-500': {
    severity: 'minor',
    title: 'An upload whose file name holds a slash, or is too long for the file system, gives 500',
    releases: '<1.19.0',
    request: '`POST /repository/NAME/upload` with the file name `a/b`',
    signatures: [
      { ...handled('POST /repository/{repository}/upload', 400, /./), circumstance: 'unstorable-file-name' },
    ],
  },
  'mysql-astral-500': {
    severity: 'moderate',
    title:
      "On MySQL and MariaDB a character such as an emoji gives 500, because appNG's tables are utf8 of three bytes",
    databases: ['mariadb'],
    request: '`POST /group` with 🙂 in the description',
    shownBy: 'odd-values/a-text-may-hold-characters-beyond-the-basic-plane',
    signatures: [{ ...crash('POST /group', 201, FOUR_BYTES), scenario: THERE }],
  },
  'name-not-encoded-in-self': {
    severity: 'minor',
    title: "A property's name is not encoded in its self",
    request: '`POST /platform/property` with `name="two words"`',
    shownBy: 'odd-values/a-name-may-hold-a-space',
    signatures: [badLink('unencoded-link', /propert/, OWN_ADDRESS, /\/property\/.*[^\w.@%/-]|\/property\/.*%/)],
  },
};
