import { edited, otherValue, withoutChildren } from './edit.js';

/** The nearest wrong status: one that other operations give for a similar cause. */
const WRONG_STATUS = {
  200: 201,
  201: 200,
  204: 200,
  303: 200,
  400: 409,
  403: 404,
  404: 400,
  405: 404,
  406: 400,
  409: 400,
  415: 400,
  500: 404,
};
/** Masked or replaced before a check sees them, so a wrong value cannot be told from a right one. */
const UNKNOWABLE = /^(password|size|lastLogin|@installed)$/;
const DEEPEST = 3;

const setAttribute = (name, change) => (element) => {
  const { [name]: old, ...others } = element.attributes;
  const value = old === undefined ? undefined : change(old);
  return value === undefined
    ? { ...element, attributes: others }
    : { ...element, attributes: { ...element.attributes, [name]: value } };
};

/** Walks a type of the XSD, and yields [kind, what, path, change]. */
function* changesOf(type, path) {
  const at = (name) => [...path, name].join('/');
  for (const { name, required, type: valueType } of type.attributes) {
    if (!required) yield ['optional element', `no ${at(`@${name}`)}`, path, setAttribute(name, () => undefined)];
    if (name === 'self') yield ['link', `wrong ${at('@self')}`, path, setAttribute(name, (url) => `${url}x`)];
    else if (!UNKNOWABLE.test(`@${name}`))
      yield ['value', `wrong ${at(`@${name}`)}`, path, setAttribute(name, (text) => otherValue(text, valueType))];
  }
  if (type.text && !UNKNOWABLE.test(path.at(-1))) {
    yield [
      'value',
      `wrong ${path.join('/')}`,
      path,
      (element) => ({ ...element, text: otherValue(element.text, type.text) }),
    ];
  }
  for (const { name, required, repeats, type: childType } of type.children) {
    if (repeats) {
      const kind = name === 'link' ? 'link' : 'list entry';
      yield [
        kind,
        `no last ${at(name)}`,
        path,
        withoutChildren((child, index, { children }) => child.name === name && index === children.length - 1),
      ];
      if (kind === 'list entry')
        yield [
          kind,
          `twice the last ${at(name)}`,
          path,
          (element) => ({ ...element, children: [...element.children, ...element.children.slice(-1)] }),
        ];
    } else if (!required) {
      yield ['optional element', `no ${at(name)}`, path, withoutChildren((child) => child.name === name)];
    }
    if (path.length < DEEPEST) yield* changesOf(childType, [...path, name]);
  }
}

/** Every way in which one answer of the contract can be broken. `apply` returns its argument where it does nothing. */
export function* responseMutations({ contract, schema }) {
  for (const operation of contract.operations) {
    for (const status of contract.statusesOf(operation)) {
      const mutation = (kind, what, apply) => ({
        kind,
        operation: operation.id,
        status,
        name: `${operation.id} ${status}: ${what}`,
        apply,
      });
      const withHeader = (name, change) => (response) =>
        response.headers[name]
          ? { ...response, headers: { ...response.headers, [name]: change(response.headers[name]) } }
          : response;
      yield mutation('status', `becomes ${WRONG_STATUS[status]}`, (response) => ({
        ...response,
        status: WRONG_STATUS[status],
      }));
      if (status < 400)
        yield mutation(
          'link',
          'wrong Location',
          withHeader('location', (url) => `${url}x`),
        );
      const root = contract.outcomesOf(operation).find((outcome) => outcome.status === status)?.root;
      if (!root) continue;
      yield mutation(
        'media type',
        'text/plain',
        withHeader('content-type', () => 'text/plain'),
      );
      for (const [kind, what, path, change] of changesOf(schema.model.roots.get(root), [])) {
        yield mutation(kind, what, (response) => edited(response, path, change));
      }
    }
  }
}
