import type { Signature } from './defect.js';
import {
  ABSENT,
  BAD_URI,
  BROKEN_RULE,
  badLink,
  crash,
  emptyAnswer,
  FOUR_BYTES,
  handled,
  malformed,
  notKept,
  notShown,
  ROLE_TWICE,
  TOO_LONG,
  wrongStatus,
} from './signatures.js';

/** The scenario of a fuzz finding names the fields or kinds of text in its smallest case. */
const having = (...traits: string[]): RegExp => new RegExp(`^fuzz/(.*\\+)?(${traits.join('|')})(\\+|$)`);

const WRITE = /^(POST|PUT) /;
const ON_PROPERTIES = /^(POST|PUT) \S+\/propert/;
const ON_REPOSITORY = /^(GET|POST|PUT) \/repository(\/\{repository\})?$/;
const INSTALL = 'PUT /repository/{repository}/install';
const UNKNOWN_APP = having('\\{app\\}');

/** How defects show to the fuzzer, where the signatures of their scenarios do not fit. By the defect's id. */
export const FUZZED_SIGNATURES: Readonly<Record<string, readonly Signature[]>> = {
  'unknown-application-is-platform': [
    ...[200, 201].map((status) =>
      wrongStatus(/^\w+ \/application\/\{app\}\/property/, status, [404, 400], UNKNOWN_APP),
    ),
    badLink('wrong-link', /^\w+ \/application\/\{app\}\/property/, /@self$/, /appNGizer\/platform\/property/),
  ],
  'role-without-application': [
    wrongStatus('POST /application/{app}/role', 201, [404, 400], UNKNOWN_APP),
    emptyAnswer('POST /application/{app}/role', 201, UNKNOWN_APP),
  ],
  'package-timestamp-ignored': [wrongStatus(/^GET \S+\{timestamp\}$/, 200, [404, 400], having('\\{timestamp\\}'))],
  'quote-not-escaped': [malformed(/./, having('quote'))],
  'cdata-end-not-escaped': [malformed(/./, having('cdata-end'))],
  'carriage-return-lost': [notKept(WRITE, /./, having('carriage-return'), /\n/)],
  'unknown-reference-dropped': [notKept(WRITE, /^(roles|groups|permissions)$/, having('unknown'), [])],
  'password-policy-lost': [notKept('POST /subject', 'passwordChangePolicy', /^fuzz\//, /^(MAY|MUST_NOT)$/)],
  'value-needs-default': [notKept(ON_PROPERTIES, 'value', having('absent'), ABSENT)],
  'role-description-lost': [notKept('PUT /application/{app}/role/{role}', 'description', having('absent'))],
  'plain-property-stays-plain': [notKept(/^PUT \S+\/propert/, 'value', having('true', 'one', '1'), 'default')],
  'lines-in-plain-property-lost': [
    notKept(ON_PROPERTIES, /^(value|defaultValue)$/, having('line-end', 'carriage-return', 'cdata-end'), ABSENT),
  ],
  'non-ascii-name-unreachable': [notShown(WRITE, having('non-ascii', 'astral', 'combining'))],
  'dotted-property-not-listed': [notShown(ON_PROPERTIES, having('dot'))],
  'tab-in-name-lost': [notKept(WRITE, 'name', having('tab')), badLink('wrong-link', ON_REPOSITORY, /./, /%09/)],
  'name-not-encoded-in-self': [
    badLink('wrong-link', /propert/, /property\/@self$/, /\/property\/contract-.*[/%]/),
    {
      ...badLink('wrong-link', /^\w+ \/repository\//, /package\/@self$/),
      scenario: having('slash', 'markup'),
    },
  ],
  'repository-location-broken': [
    badLink('outside-link', 'PUT /repository/{repository}', 'Location', /appNGizerhttps?:\/appng/),
  ],
  'broken-rule-500': [
    crash('POST /repository', 400, BROKEN_RULE),
    crash(INSTALL, 400, BROKEN_RULE),
    crash(/^POST \S+\/property$/, 400, { ...BROKEN_RULE, circumstance: 'long-text' }),
  ],
  'update-rule-500': [crash(/^PUT \/(?!.*\/install$|.*propert).*\}$/, 400, BROKEN_RULE)],
  'long-value-500': [crash(WRITE, 400, TOO_LONG)],
  'role-created-twice': [{ ...crash(/\/role|\/group/, /^\[\d+\]$/, ROLE_TWICE), scenario: /^fuzz\// }],
  'unknown-package-500': [
    handled(/^GET \/repository\/\{repository\}\/\{package\}/, 404, having('\\{(package|version)\\}')),
  ],
  'last-version-404': [wrongStatus(/^DELETE \S+\{timestamp\}$/, 404, [200, 204], having('package:delete'))],
  'bad-repository-uri-500': [
    handled('POST /repository', 400, having('uri')),
    crash('PUT /repository/{repository}', 400, BAD_URI),
  ],
  'repository-update-unchecked': [
    handled('GET /repository/{repository}', 200, having('uri')),
    crash('GET /repository/{repository}', 200, {
      type: 'IllegalArgumentException',
      exceptionText: /^URI (is|has|scheme)/,
    }),
  ],
  'unreachable-repository-stored': [
    handled(ON_REPOSITORY, 201, having('type')),
    crash(ON_REPOSITORY, 201, { type: 'IllegalArgumentException', exceptionText: /^Could not resolve \[/ }),
  ],
  'wrong-file-name-500': [
    handled('POST /repository/{repository}/upload', 400, having('name', 'version', 'timestamp', 'fileName')),
  ],
  'unknown-install-500': [
    crash(INSTALL, 404, { type: 'IllegalArgumentException', exceptionText: /^application not found/ }),
    handled(INSTALL, 404, having('@?name', 'version', 'timestamp', '\\{repository\\}')),
  ],
  'mysql-astral-500': [{ ...crash(/./, 201, FOUR_BYTES), scenario: /^fuzz\// }],
};
