import { STATUS_CODES } from 'node:http';
import { diffArrays } from 'diff/lib/diff/array.js';
import { readable } from '../../recordings/body.js';
import type { Finding, ShownExchange } from '../../results/format/result.js';
import { type Html, html } from './markup.js';

type Message = ShownExchange['request' | 'response'];

function headOf(message: Message): string[] {
  const first =
    'method' in message
      ? `${message.method} ${message.path}`
      : `${message.status} ${STATUS_CODES[message.status] ?? ''}`;
  return [
    first,
    ...Object.entries(message.headers).flatMap(([name, values]) => [values].flat().map((value) => `${name}: ${value}`)),
  ];
}

function linesOf(message: Message, asSent: boolean = false): string[] {
  const body = asSent ? message.body : readable(message.body);
  return [...headOf(message), ...(body ? ['', ...body.split('\n')] : [])];
}

/** The line on which the element at `path` opens, or else its nearest ancestor. A step without a number fits the first that leads furthest. */
function lineAt(lines: readonly string[], start: number, { path = '', received = '' }: Finding): number {
  const wanted = path.split('/').filter((step) => step !== '' && !step.startsWith('@'));
  const open: { fits: boolean; counts: Map<string, number> }[] = [{ fits: true, counts: new Map() }];
  let best = { line: start, score: 0 };
  for (const [offset, line] of lines.slice(start).entries()) {
    for (const [tag, closes, name = ''] of line.matchAll(/<(\/?)(?:[\w.-]+:)?([\w.-]+)[^<>]*>/g)) {
      const parent = open.at(-1);
      if (closes || !parent) {
        open.splice(Math.max(1, open.length - 1));
        continue;
      }
      parent.counts.set(name, (parent.counts.get(name) ?? 0) + 1);
      const [, stepName, number, linkName] =
        /^([^[]*)(?:\[(\d+)\]|\[@name='(.*)'\])?$/.exec(wanted[open.length - 1] ?? '') ?? [];
      const fits =
        parent.fits &&
        stepName === name &&
        (!number || Number(number) === parent.counts.get(name)) &&
        (!linkName || tag.includes(`"${linkName}"`));
      const score = open.length + (received && tag.includes(`"${received}"`) ? 0.5 : 0);
      if (fits && score > best.score) best = { line: start + offset, score };
      if (!tag.endsWith('/>')) open.push({ fits, counts: new Map() });
    }
  }
  return best.line;
}

function failingLine(lines: readonly string[], finding: Finding, bodyStart: number): number {
  const { check, header, line, path } = finding;
  if (check === 'well-formed' && line) return bodyStart + line - 1;
  if (header)
    return Math.max(
      0,
      lines.slice(0, bodyStart).findIndex((text) => text.startsWith(`${header}:`)),
    );
  return path && lines.length > bodyStart ? lineAt(lines, bodyStart, finding) : 0;
}

export function pane(
  title: string,
  lines: readonly string[],
  marked: ReadonlySet<number> = new Set(),
  tag: 'mark' | 'del' | 'ins' = 'mark',
): Html {
  const content = lines.map((line, index) => (marked.has(index) ? html`<${tag}>${`${line}\n`}</${tag}>` : `${line}\n`));
  return html`<figure><figcaption>${title}</figcaption><pre tabindex="0">${content}</pre></figure>`;
}

/** Request and response; with a finding, its line is marked. */
export function exchangeView({ request, response }: ShownExchange, finding?: Finding): Html {
  const lines = linesOf(response, finding?.check === 'well-formed');
  const marked = new Set(finding ? [failingLine(lines, finding, headOf(response).length + 1)] : []);
  return html`<div class="panes">${pane('Request', linesOf(request))}${pane('Response', lines, marked)}</div>`;
}

function sideBySide(what: string, old: Message, now: Message): Html {
  const [before, after] = [linesOf(old), linesOf(now)];
  if (before.join('\n') === after.join('\n')) return pane(`${what}, on both sides`, before);
  const [gone, come] = [new Set<number>(), new Set<number>()];
  let [left, right] = [0, 0];
  for (const { added, removed, count } of diffArrays(before, after)) {
    for (let line = 0; line < count; line++) {
      if (removed) gone.add(left);
      if (added) come.add(right);
      [left, right] = [left + Number(!added), right + Number(!removed)];
    }
  }
  return html`<div class="panes">${pane(`Old ${what.toLowerCase()}`, before, gone, 'del')}${pane(`New ${what.toLowerCase()}`, after, come, 'ins')}</div>`;
}

export function comparisonView(old: ShownExchange, now: ShownExchange): Html {
  return html`${sideBySide('Response', old.response, now.response)}${sideBySide('Request', old.request, now.request)}`;
}
