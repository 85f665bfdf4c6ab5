import fc from 'fast-check';
import type { Field } from '../../bodies/fields.js';
import { TROUBLES } from '../../bodies/troubles.js';
import { boundaryValues, isFreeText, validValues } from '../../bodies/values.js';
import type { Edit } from '../../bodies/xml-writer.js';

function limitsOf({ text, rule }: Field): number[] {
  const limits = [rule.longest, text?.facets.maxLength?.[0]].flatMap((limit) =>
    limit === undefined ? [] : [Number(limit)],
  );
  return [...new Set(limits)];
}

/** Likeliest to hurt first. */
function boundariesOf(field: Field): Edit[] {
  const exact = (values: Readonly<Record<string, string>> = {}): Edit[] =>
    Object.entries(values).map(([label, text]) => ({ field, kind: 'exact', label, text }));
  const presence: Edit[] = [
    { field, kind: field.required || field.plain !== undefined ? 'absent' : 'present' },
    ...(field.repeats ? [{ field, kind: 'twice' } as const] : []),
  ];
  if (!field.text) return presence;
  if (!isFreeText(field.text)) return [...exact(boundaryValues(field.text)), ...presence, ...exact({ empty: '' })];
  const lengths = (past: number): Edit[] =>
    limitsOf(field).map((limit) => ({ field, kind: 'length', length: limit + past }));
  const texts = TROUBLES.map(([, text]): Edit => ({ field, kind: 'text', text }));
  const tooShort = Number(field.text.facets.minLength ?? 0) - 1;
  return [
    ...exact(field.taken ? { taken: field.taken } : {}),
    ...lengths(1),
    ...texts.slice(0, 1),
    ...presence,
    ...exact({ empty: '', ...field.special }),
    ...lengths(0),
    ...(tooShort > 0 ? exact({ 'past-shortest': 'x'.repeat(tooShort), shortest: 'x'.repeat(tooShort + 1) }) : []),
    ...texts.slice(1),
  ];
}

/** Each field's first boundary, then each one's second, so that a short run still meets every field. */
export function boundaryEdits(fields: readonly Field[]): Edit[] {
  const inTurn = (some: readonly Field[]): Edit[] =>
    some
      .flatMap((field) => boundariesOf(field).map((edit, turn) => ({ edit, turn })))
      .sort((left, right) => left.turn - right.turn)
      .map(({ edit }) => edit);
  return [false, true].flatMap((incidental) =>
    inTurn(fields.filter(({ isIncidental }) => isIncidental === incidental)),
  );
}

function validEdit(field: Field): fc.Arbitrary<Edit | undefined> {
  const { text, refers, valid } = field;
  const isText = text && isFreeText(text);
  const edit: fc.Arbitrary<Edit> =
    !text || refers
      ? fc.constantFrom({ field, kind: 'present' }, { field, kind: field.repeats ? 'twice' : 'present' })
      : (valid ?? validValues(text)).map((value) =>
          isText
            ? { field, kind: 'text', text: value }
            : { field, kind: 'exact', text: value, label: /^\d{4}-|\d\d/.test(value) ? 'value' : value },
        );
  const mayLack = !field.required && !field.rule.required && field.plain !== undefined && !refers;
  return fc.oneof(
    { arbitrary: fc.constant(undefined), weight: field.isIncidental ? 200 : 4 },
    { arbitrary: edit, weight: 6 },
    { arbitrary: fc.constant({ field, kind: 'absent' } as const), weight: Number(mayLack) },
  );
}

export function validEdits(fields: readonly Field[]): fc.Arbitrary<Edit[]> {
  return fc.tuple(...fields.map(validEdit)).map((edits) => edits.filter((edit) => edit !== undefined));
}

/** What may be one violation. The XSD and the rules judge whether it is. */
export function violations(fields: readonly Field[]): fc.Arbitrary<Edit> {
  const candidates = fields.flatMap((field): Edit[] => [
    ...(field.required ? [{ field, kind: 'absent' } as const] : []),
    ...(field.isIncidental ? [] : (['twice', 'misplaced', 'stranger'] as const).map((kind) => ({ field, kind }))),
    ...(field.text && !field.isIncidental ? [{ field, kind: 'text', text: 'a\u001fb' } as const] : []),
    ...(field.text && (field.rule.pattern || Object.keys(field.text.facets).length > 0 || !isFreeText(field.text))
      ? boundariesOf(field)
      : []),
  ]);
  return fc.constantFrom(...candidates);
}
