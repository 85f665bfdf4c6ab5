import type { Fields } from '../contract/checks/step.js';
import type { Contract } from '../contract/contract.js';
import { pathOf } from '../contract/route.js';
import type { BuiltPackage } from '../scenarios/package.js';
import type { Resources } from '../snapshots/snapshot.js';

/** The vendor's packages that the default Maven repository has. */
export const REAL_PACKAGES: readonly string[] = [
  'org.appng:appng-authentication:1.13.0:zip',
  'org.appng:appng-manager:1.17.0:zip',
  'org.appng:appng-template:1.14.3:zip',
];

const FOREIGN = 'Grüße, Ελλάδα, 日本語';
const MARKUP = `<b class="x">&amp; it's</b> \\n`;
const long = (length: number): string =>
  FOREIGN.repeat(length)
    .slice(0, length - 1)
    .concat('.');
const plain = (value: string, description?: string): Fields => ({ value, defaultValue: 'default', description });
const changed = (value: string): Fields => ({ value });

function propertiesOf(owner: string): [string, Fields][] {
  const all: Readonly<Record<string, Fields>> = {
    plain: plain('value', 'A plain property'),
    foreign: plain(FOREIGN, long(1024)),
    markup: plain(MARKUP),
    longest: plain(long(255)),
    number: plain('042'),
    truth: plain('true'),
    asDefault: plain('default'),
    mailPassword: plain('{{password-1}}'),
    oneLineClob: { clob: true, value: 'one line' },
    linesClob: { clob: true, value: `first\n  ${FOREIGN}\n\t${MARKUP}` },
  };
  return Object.entries(all).map(([name, fields]) => [`${owner}/property/${name}`, fields]);
}

function sitesOf(contract: Contract): [string, Fields][] {
  const site = (name: string, port: number, more: Fields): [string, Fields] => {
    const host = `${name}.invalid`;
    const aliases = contract.offers('host-aliases') ? { hostAliases: [`www.${host}`] } : {};
    return [
      `/site/${name}`,
      { host, ...aliases, domain: `http://127.0.0.${port}:9`, active: false, createRepositoryPath: false, ...more },
    ];
  };
  return [
    site('shop', 2, { active: true, createRepositoryPath: true, description: FOREIGN }),
    site('archive', 3, { description: long(8192) }),
    site('x'.repeat(64), 4, {}),
    ...propertiesOf('/site/shop'),
    ['/site/shop/property/locale', changed('de')],
    ['/site/shop/property/ldapHost', changed('ldap://ldap.invalid:389')],
    [`/site/shop/property/${!contract.offers('cache-properties') ? 'ehcache' : 'cache'}Statistics`, changed('true')],
    [`/site/archive/property/${!contract.offers('cache-properties') ? 'ehcache' : 'cache'}Enabled`, changed('true')],
  ];
}

function applicationsOf(hasDatabases: boolean): [string, Fields][] {
  const version = (number: string, installed: boolean): [string, Fields] => [
    `/repository/Local/catalogue/${number}/2020010${number[0]}-1200`,
    { displayName: 'Catalogue', installed, type: 'APPLICATION' },
  ];
  const repository = (name: string, fields: Fields): [string, Fields] => [
    `/repository/${name}`,
    { enabled: false, strict: false, published: false, type: 'LOCAL', ...fields },
  ];
  const flags = { privileged: false, fileBased: true, hidden: false };
  const withDatabase: [string, Fields][] = [
    ['/application/orders', { ...flags, displayName: 'Orders', version: '1.0.0' }],
    ['/site/archive/application/orders', {}],
    ['/site/archive/application/orders/database', {}],
  ];
  return [
    repository('Local', { description: FOREIGN, uri: 'local', enabled: true, strict: true, mode: 'ALL' }),
    repository('Old%20releases', { remoteName: 'Elsewhere', uri: 'old', published: true, mode: 'STABLE' }),
    version('1.0.0', false),
    version('2.0.0', true),
    version('3.0.0-SNAPSHOT', false),
    ['/application/catalogue', { ...flags, displayName: FOREIGN, version: '2.0.0' }],
    [
      '/application/in-database',
      { displayName: 'In the database', privileged: true, fileBased: false, hidden: true, version: '1.0.0' },
    ],
    ['/application/catalogue/permission/page.read', { description: FOREIGN }],
    ['/application/catalogue/permission/page-write', {}],
    ['/application/catalogue/role/Editor', { description: MARKUP, permissions: ['page-write', 'page.read'] }],
    ['/application/catalogue/role/Guest%20reader', { description: long(8192), permissions: [] }],
    ...propertiesOf('/application/catalogue'),
    ['/site/shop/application/catalogue', {}],
    ['/site/shop/application/catalogue/property/plain', plain('only on this site', 'Changed')],
    ['/site/shop/application/catalogue/property/own', plain(FOREIGN)],
    ['/site/shop/application/catalogue/grants', { granted: ['archive'] }],
    ['/site/archive/application/in-database', {}],
    ...(hasDatabases ? withDatabase : []),
  ];
}

function peopleOf(contract: Contract): [string, Fields][] {
  const usual = { email: 'someone@example.invalid', timeZone: 'Europe/Berlin', language: 'en', type: 'LOCAL_USER' };
  const subject = (name: string, more: Fields): [string, Fields] => [
    pathOf(['subject', name]),
    { realName: name, ...usual, ...more },
  ];
  const account = contract.offers('subject-locks')
    ? { locked: true, expiryDate: '2037-01-01T00:00:00Z', passwordChangePolicy: 'MUST' }
    : {};
  return [
    ['/group/Editors', { description: FOREIGN, roles: ['catalogue/Editor', 'catalogue/Guest reader'] }],
    ['/group/Team%20one.two', { description: long(8192), roles: [] }],
    subject('jane', { realName: FOREIGN, digest: '{{password-2}}', groups: ['Administrators', 'Editors'] }),
    subject('john.doe', {
      description: MARKUP,
      digest: '{{hash-1}}',
      language: 'de',
      groups: ['Team one.two'],
      ...account,
    }),
    subject('from-directory', { type: 'GLOBAL_USER', timeZone: 'Asia/Tokyo' }),
    subject('directory-group', { type: 'GLOBAL_GROUP', groups: ['Editors'] }),
  ];
}

export function realOnesOf(packages: readonly BuiltPackage[]): [string, Fields][] {
  return packages.flatMap(({ name, version, timestamp, displayName }): [string, Fields][] => {
    const type = name.endsWith('template') ? 'TEMPLATE' : 'APPLICATION';
    const offered: [string, Fields] = [
      pathOf(['repository', 'Local', name, version, timestamp]),
      { displayName, installed: true, type },
    ];
    return type === 'TEMPLATE'
      ? [offered]
      : [offered, [`/application/${name}`, { version, privileged: true }], [`/site/shop/application/${name}`, {}]];
  });
}

/** Every kind of resource, with the values that a migration is likeliest to get wrong. */
export function sampleFor(contract: Contract, hasDatabases: boolean, packages: readonly BuiltPackage[]): Resources {
  return new Map([
    ...propertiesOf('/platform'),
    ['/platform/property/sessionTimeout', changed('3600')],
    ['/platform/property/mailHost', changed('mail.invalid')],
    ...sitesOf(contract),
    ...applicationsOf(hasDatabases),
    ...peopleOf(contract),
    ...realOnesOf(packages),
  ]);
}
