import fc from 'fast-check';
import { fieldsOf } from '../../bodies/fields.js';
import { labelsOf } from '../../bodies/troubles.js';
import { BodyWriter, type Edit, simplerEdits, textOf, traitOf } from '../../bodies/xml-writer.js';
import type { Operation } from '../../contract/operation.js';
import { placeOf } from '../../contract/resources.js';
import type { TypeModel } from '../../util/xml/xsd-model.js';
import { type Case, type Draft, draftOf, type Generator, type Phase, type Plan, type Wanted } from '../case.js';
import { boundaryEdits, validEdits, violations } from './edits.js';
import { fixturesFor, type Setting, surroundingsOf } from './fixtures.js';
import { callsAround } from './surrounding-calls.js';

/** A symptom often names the field that is to blame, and a violation comes first among its edits. */
function ofNamedField(edits: readonly Edit[], symptom: string): Edit[][] {
  return [
    [],
    edits.filter(({ field }) => symptom.endsWith(` ${field.path.replace(/^.*[/@]/, '')}`)),
    edits.slice(0, 1),
  ].filter((some, place) => place === 0 || some.length > 0);
}

/** The cases of an operation that takes XML. */
export function bodyGenerator(operation: Operation, type: TypeModel, setting: Setting): Generator {
  const { schema } = setting.standard;
  const root = operation.request ?? '';
  const writer = new BodyWriter(root, schema.model.namespace, fieldsOf(root, type));
  const plain = writer.tree([]);
  const resource = placeOf({ operation, parameters: {} })?.resource;
  const takesName = operation.method === 'POST' || Boolean(resource?.renames);

  const breaksXsd = (edits: readonly Edit[]): boolean => {
    const reading = schema.read(Buffer.from(writer.xml(edits)));
    return !reading.root || reading.violations.length > 0;
  };
  const breaksRule = (edit: Edit): boolean => {
    const { path, rule } = edit.field;
    if (path.includes('/') || (path === '@name' && !takesName)) return false;
    return edit.kind === 'absent' ? Boolean(rule.required) : rule.pattern?.test(textOf(edit.field, edit)) === false;
  };
  const isValid = (edits: readonly Edit[]): boolean => !edits.some(breaksRule) && !breaksXsd(edits);
  const fitsLimit = (edit: Edit): boolean => textOf(edit.field, edit).length <= (edit.field.rule.longest ?? 255);

  function caseOf(phase: Phase, edits: readonly Edit[]): Case | undefined {
    const statuses = breaksXsd(edits) ? [400] : edits.some(breaksRule) ? [400, 404, 409] : undefined;
    if (phase === (statuses ? 'valid' : 'invalid')) return undefined;
    const needs = [
      ...surroundingsOf(operation.path).needs,
      ...writer.present(edits).flatMap(({ refers }) => refers ?? []),
      ...edits.flatMap((edit) => (textOf(edit.field, edit) === edit.field.taken ? (['site'] as const) : [])),
    ];
    return {
      operation: operation.id,
      phase,
      traits: edits.map(traitOf),
      fixtures: fixturesFor(needs, setting),
      calls: callsAround(operation, writer.tree(edits), plain, statuses),
    };
  }

  function draft(phase: Phase, edits: readonly Edit[]): ReturnType<Plan> {
    // The violation may have nothing to do with the fault, so shrinking may take it away too.
    const build = (some: readonly Edit[]): Case | undefined =>
      caseOf(phase, some) ?? (phase === 'invalid' && some !== edits ? caseOf('valid', some) : undefined);
    return draftOf(edits, build, simplerEdits, ofNamedField);
  }

  const valid = validEdits(writer.fields.filter(({ path }) => takesName || !/^(property\/)?@name$/.test(path)));

  function wantedAmong(edits: readonly Edit[], isWanted: Wanted): Edit[] {
    const labels = (edit: Edit): string[] => (edit.kind === 'text' ? labelsOf(edit.text) : [traitOf(edit).label]);
    const wanted = edits.filter(
      (edit) => fitsLimit(edit) && labels(edit).every((label) => isWanted({ field: edit.field.path, label })),
    );
    return isValid(wanted) ? wanted : wanted.filter((edit) => isValid([edit]));
  }

  function withViolation(violation: Edit, edits: readonly Edit[], isWanted: Wanted): Draft | undefined {
    const isApart = ({ field }: Edit): boolean =>
      !`${field.path}/`.startsWith(`${violation.field.path}/`) && !violation.field.path.startsWith(`${field.path}/`);
    const others = wantedAmong(edits, isWanted).filter(isApart);
    return isWanted(traitOf(violation)) && isValid(others) ? draft('invalid', [violation, ...others]) : undefined;
  }

  const boundaries = boundaryEdits(writer.fields).map<Plan>(
    (edit) => (isWanted) => (isWanted(traitOf(edit)) ? draft('boundary', [edit]) : undefined),
  );
  const broken = fc.tuple(valid, violations(writer.fields));
  return {
    operation: operation.id,
    weight: 1,
    boundaries: [() => draft('boundary', []), ...boundaries],
    random: {
      valid: valid.map<Plan>((edits) => (isWanted) => draft('valid', wantedAmong(edits, isWanted))),
      invalid: broken.map<Plan>(
        ([edits, violation]) =>
          (isWanted) =>
            withViolation(violation, edits, isWanted),
      ),
    },
  };
}
