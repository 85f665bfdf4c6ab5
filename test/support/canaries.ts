import fc from 'fast-check';

const SYNTAXES = [
  (key, secret) => `host=a\n${key}=${secret}\nport=1`,
  (key, secret) => `host a\n${key} ${secret}\nport 1`,
  (key, secret) => `${key}\t${secret}`,
  (key, secret) => `mail:\n  ${key}: "${secret}"\n  port: 1`,
  (key, secret) => `env:\n  - name: host\n    value: plain-host\n  - name: ${key}\n    value: ${secret}`,
  (key, secret) => JSON.stringify({ mail: { [key]: secret } }),
  (key, secret) =>
    JSON.stringify([
      { name: 'host', value: 'plain-host' },
      { name: key, value: secret },
    ]),
  (key, secret) => JSON.stringify({ value: secret, type: 'text', key }, null, 2),
  (key, secret) => `<entry value="${secret}" name="${key}"/>`,
  (key, secret) => `2026-01-02 03:04:05 INFO connecting with ${key}=${secret} to host`,
  (key, secret) => `db: {user: a, ${key}: ${secret}}\nhost: plain-host`,
  (key, secret) => `db:\n  ${key}:\n    ${secret}\n  host: plain-host\n`,
  (key, secret) => `db:\n  ${key}:\n  - other\n  - ${secret}\n  host: plain-host\n`,
  (key, secret) => `db:\n  ${key}: |2- # a note\n    a: b\n\n    ${secret}\n  host: plain-host\n`,
  (key, secret) => `db:\n  ${key}: 'it''s ${secret}'\n  host: plain-host`,
  (_, secret) => `db:\n  passwords:\n    jane: ${secret}\n  host: plain-host\n`,
  (key, secret) => JSON.stringify({ [key]: ['other', secret], host: 'plain-host' }, null, 1),
  (_, secret) => JSON.stringify({ passwords: { jane: { value: secret } }, host: 'plain-host' }),
  (key, secret) => JSON.stringify({ auth: { host: 'plain-host', [key]: [secret] } }),
  (_, secret) => JSON.stringify({ url: `https://jane:${secret}@host.invalid/` }).replaceAll('/', '\\/'),
  (key, secret) => `[db]\n${key} = """\n${secret}\n"""\nhost = "plain-host"`,
  (key, secret) => `host=plain-host\n${key}[0]=${secret}`,
  (key, secret) => `<a><name>${key}</name><type>b</type><value>${secret}</value></a><value>plain-host</value>`,
  (key, secret) => `<param-name>${key}</param-name>\n<param-value>${secret}</param-value>`,
  (key, secret) => `<key>${key}</key><string>${secret}</string><key>host</key><string>plain-host</string>`,
  (key, secret) => `<Environment name="db/${key}" type="java.lang.String" value="${secret}"/>`,
  (key, secret) => `jdbc:sqlserver://db;${key}={a;${secret}};host=plain-host`,
  (_, secret) => `postgres://jane:${secret}@/db`,
  (_, secret) => `jane:${secret}@tcp(plain-host:3306)/db`,
  (_, secret) => `mysql -u root -p${secret} plain-host`,
  (key, secret) => `keytool -${key} ${secret} -list`,
  (key, secret) => JSON.stringify(['tool', `--${key}`, secret, 'plain-host']),
  (key, secret) => `FROM a\nENV ${key} ${secret}\nENV HOST plain-host`,
  (key, secret) => `define('${key}', '${secret}');`,
  (key, secret) => `$config['${key}'] = '${secret}';`,
  (_, secret) => `WARN refused the password: ${secret} for plain-host`,
];
const NESTINGS = [
  (text) => text,
  (text) => JSON.stringify({ config: text }),
  (text) => `WARN got ${JSON.stringify(text)}`,
];

/** A text that holds a secret, which starts and ends with `cAnary9`, in a usual syntax and quoted up to three times. */
export const textsWithSecret = fc
  .tuple(
    fc.constantFrom(...SYNTAXES),
    fc.constantFrom('password', 'mail.password', 'clientSecret', 'API_KEY', 'digest'),
    fc.stringMatching(/^[a-zA-Z0-9!/+_-]{0,10}$/),
    fc.array(fc.constantFrom(...NESTINGS), { maxLength: 3 }),
  )
  .map(([syntax, key, rest, layers]) =>
    layers.reduce((text, nest) => nest(text), syntax(key, `cAnary9${rest}cAnary9`)),
  );
