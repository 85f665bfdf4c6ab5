import { placeOf } from '../../src/contract/resources.js';
import { childOf } from '../../src/util/xml/tree.js';
import { edited, otherValue, rootOf } from './edit.js';

/** Puts `replacement`, or nothing, in the place of a field, keeping the XSD's order. */
function withField(message, type, name, replacement) {
  const order = type.children.map((child) => child.name);
  return edited(message, [], (root) => {
    const children = [...root.children.filter((child) => child.name !== name), ...(replacement ? [replacement] : [])];
    return {
      ...root,
      children: children.toSorted((left, right) => order.indexOf(left.name) - order.indexOf(right.name)),
    };
  });
}

/** The server never gets the field's new value, yet its answer shows it. Only a later read can tell. */
function notStored(operation, type, field) {
  return async (request, forward) => {
    const sent = childOf(rootOf(request), field.name);
    if (!sent) return forward(request);
    const read = () => forward({ ...request, method: 'GET', body: Buffer.alloc(0) });
    const kept = operation.method === 'PUT' ? childOf(rootOf(await read()), field.name) : undefined;
    const fallback = field.required ? { ...sent, text: otherValue(sent.text, field.type.text) } : undefined;
    const response = await forward(withField(request, type, field.name, kept ?? fallback));
    const isEchoed = field.type.text && field.name !== 'digest' && rootOf(response)?.name === operation.request;
    return isEchoed ? withField(response, type, field.name, sent) : response;
  };
}

/** Answers as the recorded server did, without asking this one. */
const doesNothing = (success) => async (request) => ({
  status: success,
  headers: success === 303 ? { location: request.base + request.path.replace(/\/[^/]+\/?$/, '') } : {},
  body: Buffer.alloc(0),
});

/** The ways in which a write can be lost. `handle(request, forward)` stands between client and server. */
export function* writeMutations({ contract, schema }) {
  for (const operation of contract.operations) {
    const resource = placeOf({ operation, parameters: {} })?.resource;
    const mutation = (kind, what, handle) => ({
      kind,
      operation: operation.id,
      name: `${operation.id}: ${what}`,
      handle,
    });
    if (operation.method === 'DELETE') {
      const success = contract.statusesOf(operation)[0];
      const lists = async (request, forward) => {
        const path = operation.request ? request.path : request.path.replace(/(\/[^/]+){2}\/?$/, '');
        return forward({ ...request, method: 'GET', path, body: Buffer.alloc(0) });
      };
      yield mutation('delete that does nothing', 'does nothing', success === 200 ? lists : doesNothing(success));
    } else if (resource && operation.request === resource.root) {
      const type = schema.model.roots.get(resource.root);
      const ignored = [
        'links',
        ...(resource.serverSet ?? []),
        ...(resource.notStored ?? []).filter((name) => name !== 'digest'),
        ...(operation.method === 'PUT' ? (resource.fixed ?? []) : []),
      ];
      for (const field of type.children.filter(({ name }) => !ignored.includes(name))) {
        yield mutation('field that is not stored', `${field.name} is not stored`, notStored(operation, type, field));
      }
    }
  }
}
