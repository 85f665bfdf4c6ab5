import { closest } from 'fastest-levenshtein';
import { fieldsOf } from '../../bodies/fields.js';
import { unsupportedIn } from '../../bodies/values.js';
import { UsageError } from '../../util/errors.js';
import type { Generator } from '../case.js';
import { type Setting, surroundingsOf } from './fixtures.js';
import { bodyGenerator } from './of-body.js';
import { pathGenerator } from './of-path.js';
import { sequenceGenerator } from './of-sequence.js';
import { uploadGenerator } from './of-upload.js';

/** The operations whose bodies need a database server that the target lacks. */
export function skippedIn({ standard, databaseType }: Setting): string[] {
  const needing = standard.contract.all.filter(
    ({ request, path }) => request && surroundingsOf(path).needs.includes('database'),
  );
  return databaseType ? [] : needing.map(({ id }) => id);
}

/** Every generator of a release, or those of the operations named. An operation has one for its body and one for its path. */
export function generatorsOf(setting: Setting, operations?: readonly string[]): Generator[] {
  const { contract, schema } = setting.standard;
  const skipped = skippedIn(setting);
  const ofBodies = contract.all
    .filter(({ id }) => !skipped.includes(id))
    .flatMap((operation) => {
      const type = schema.model.roots.get(operation.request ?? '');
      if (type) return [bodyGenerator(operation, type, setting)];
      return operation.request === 'multipart' && !operation.isAdded ? [uploadGenerator(operation, setting)] : [];
    });
  const all = [
    ...ofBodies,
    ...contract.all.flatMap((operation) => pathGenerator(operation, setting) ?? []),
    sequenceGenerator(setting),
  ];
  const names = all.map(({ operation }) => operation);
  const unknown = operations?.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(
      `There is nothing to fuzz in "${unknown}".`,
      `Give an operation that takes a body or a name, such as '${closest(unknown, names)}', or sequences.`,
    );
  }
  return all.filter(({ operation }) => operations?.includes(operation) ?? true);
}

/** What the XSD uses and the generators do not know. */
export function unsupportedBy({ standard: { contract, schema } }: Setting): string[] {
  const inFields = contract.all.flatMap(({ request: root = '' }) => {
    const type = schema.model.roots.get(root);
    return (type ? fieldsOf(root, type) : []).flatMap(({ path, text }) =>
      (text ? unsupportedIn(text) : []).map((what) => `${what} of ${root}/${path}`),
    );
  });
  return [...new Set([...schema.model.unsupported.map((construct) => `xs:${construct}`), ...inFields])];
}
