import { type Element, element, serialize } from '../util/xml/tree.js';
import type { Field } from './fields.js';
import type { Trait } from './names.js';
import { labelOf, simplerTexts } from './troubles.js';
import { plainValue } from './values.js';

/** One departure from a plain body. */
export type Edit = { readonly field: Field } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'exact'; readonly text: string; readonly label: string }
  | { readonly kind: 'length'; readonly length: number }
  | { readonly kind: 'absent' | 'present' | 'twice' | 'misplaced' | 'stranger' }
);

export function traitOf(edit: Edit): Trait {
  const { path: field, refers } = edit.field;
  if (refers && (edit.kind === 'text' || edit.kind === 'length')) return { field, label: 'unknown' };
  if (edit.kind === 'text') return { field, label: labelOf(edit.text) };
  return {
    field,
    label: edit.kind === 'exact' ? edit.label : edit.kind === 'length' ? `length-${edit.length}` : edit.kind,
  };
}

export function* simplerEdits(edit: Edit): Generator<Edit> {
  if (edit.kind === 'text') for (const text of simplerTexts(edit.text)) yield { ...edit, text };
}

export function textOf(field: Field, edit: Edit | undefined): string {
  // Two dots could climb out of a folder.
  const confined = (text: string): string => field.confine?.(text.replace(/(\.|%2e){2,}/gi, '.')) ?? text;
  if (edit?.kind === 'exact') return edit.text;
  if (edit?.kind === 'text') return confined(edit.text);
  if (edit?.kind === 'length') return confined('x'.repeat(Math.max(1, edit.length - confined('x').length + 1)));
  if (field.plain) return field.plain;
  return field.text ? confined(plainValue(field.text)) : '';
}

/** Writes the bodies of one root element. */
export class BodyWriter {
  constructor(
    private readonly root: string,
    private readonly namespace: string,
    readonly fields: readonly Field[],
  ) {}

  /** The fields that a body with these edits holds. */
  present(edits: readonly Edit[]): Field[] {
    const paths = new Set(['']);
    return this.fields.filter(({ path, required, plain }) => {
      const isEdited = edits.some(({ field }) => `${field.path}/`.startsWith(`${path}/`));
      const isAbsent = edits.some(({ field, kind }) => field.path === path && kind === 'absent');
      return (
        paths.has(parentOf(path)) &&
        (required || plain !== undefined || isEdited) &&
        !isAbsent &&
        Boolean(paths.add(path))
      );
    });
  }

  tree(edits: readonly Edit[]): Element {
    const present = this.present(edits);
    const editOf = (field: Field): Edit | undefined => edits.find((edit) => edit.field === field);
    const build = (path: string, name: string, text: string): Element => {
      const attributes: Record<string, string> = path === '' ? { xmlns: this.namespace } : {};
      const children: Element[] = [];
      let displaced: Element[] = [];
      for (const field of present.filter((each) => parentOf(each.path) === path)) {
        const [own, edit] = [field.path.slice(field.path.lastIndexOf('/') + 1), editOf(field)];
        if (own.startsWith('@')) {
          attributes[own.slice(1)] = textOf(field, edit);
          if (edit?.kind === 'stranger') attributes.stranger = 'true';
          continue;
        }
        const child = build(field.path, own, textOf(field, edit));
        if (edit?.kind === 'misplaced') displaced = [child];
        else
          children.push(
            child,
            ...(edit?.kind === 'twice' ? [child] : edit?.kind === 'stranger' ? [element('stranger')] : []),
          );
      }
      return { name, attributes, children: [...displaced, ...children], text };
    };
    return build('', this.root, '');
  }

  xml(edits: readonly Edit[]): string {
    return serialize(this.tree(edits));
  }
}

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
