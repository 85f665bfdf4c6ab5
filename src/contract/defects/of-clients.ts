import type { Fields } from '../checks/step.js';
import type { Signature } from './defect.js';
import { ABSENT, notKept, notShown, onProperty } from './signatures.js';

const CLIENT = 'traffic/client';

const after = (written: (fields: Fields) => boolean, signature: Signature): Signature => ({ ...signature, written });
const isPlain = ({ clob }: Fields): boolean => clob !== true;

/** How lost writes show in a client's traffic, where what was written must tell the cause. By the defect's id. */
export const CLIENTS_SIGNATURES: Readonly<Record<string, readonly Signature[]>> = {
  'value-needs-default': [
    after(
      (fields) => isPlain(fields) && fields.defaultValue === undefined,
      notKept(onProperty('POST'), 'value', CLIENT, ABSENT),
    ),
  ],
  'lines-in-plain-property-lost': [
    after(
      (fields) => isPlain(fields) && /\n/.test(String(fields.value)),
      notKept(onProperty('POST'), /^(value|defaultValue)$/, CLIENT, ABSENT),
    ),
  ],
  'dotted-property-not-listed': [
    after(({ name }) => String(name).includes('.'), {
      ...notShown('POST /platform/property', CLIENT),
      place: { reader: 'GET /platform/property' },
    }),
  ],
  'role-description-lost': [
    after(
      ({ permissions }) => permissions === undefined,
      notKept('PUT /application/{app}/role/{role}', 'description', CLIENT),
    ),
  ],
  'password-policy-lost': [notKept('POST /subject', 'passwordChangePolicy', CLIENT, /^(MAY|MUST_NOT)$/)],
};
