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
