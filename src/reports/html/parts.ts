import type { Occurrence } from '../../results/format/result.js';
import { count } from '../../util/text.js';
import { placeWords } from '../wording.js';
import { type Content, type Html, html } from './markup.js';

const PLACES_SHOWN = 20;
const LONGEST_CURL = 1_500;

/** What a command puts on the page. */
export interface View {
  readonly facts: readonly (readonly [label: string, value: string])[];
  /** The kinds of items that can be filtered. */
  readonly kinds: readonly string[];
  readonly sections: readonly Section[];
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly content: Content;
}

export interface Item {
  readonly id: string;
  readonly kind: string;
  readonly operation: string;
  readonly message: string;
  readonly isOpen?: boolean;
  readonly facts: readonly (readonly [label: string, value: Content])[];
  readonly occurrences: readonly Occurrence[];
  readonly exchanges: Content;
  readonly curl: string | undefined;
  /** Those of the same cause. */
  readonly folded?: Content;
}

/** A path that wraps before its slashes. */
export function breakable(operation: string): Html[] {
  return operation.split(/(?=\/)/).map((part) => html`<wbr>${part}`);
}

export function factList(facts: Item['facts']): Html {
  return html`<dl>${facts.map(([label, value]) => value !== undefined && html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;
}

/** A text of ours, in which backticks mark code. */
export function withCode(text: string | undefined): Content {
  return text?.split('`').map((part, place) => (place % 2 ? html`<code>${part}</code>` : part));
}

export function copyable(title: string, text: string): Html {
  return html`<figure class="curl"><figcaption>${title} <button type="button" data-copy>Copy</button></figcaption><pre tabindex="0">${text}</pre></figure>`;
}

function curlView(curl: string): Html {
  const view = copyable('curl', curl);
  // An upload stands in the line byte by byte.
  return curl.length > LONGEST_CURL
    ? html`<details><summary>A curl line of ${curl.length} characters</summary>${view}</details>`
    : view;
}

/** A finding or a change. */
export function itemView({
  id,
  kind,
  operation,
  message,
  isOpen,
  facts,
  occurrences,
  exchanges,
  curl,
  folded,
}: Item): Html {
  const places = occurrences.slice(0, PLACES_SHOWN).map(placeWords);
  const more =
    occurrences.length > PLACES_SHOWN ? [`and ${count(occurrences.length - PLACES_SHOWN, 'more place')}`] : [];
  return html`<details class="item" id="${id}" data-kind="${kind}"${isOpen && html` open`}>
    <summary><span class="badge ${kind}">${kind}</span><span class="what">${operation !== 'none' && html`<b>${breakable(operation)}</b> `}${message}</span></summary>
    <div class="content">
      ${factList([['Id', id], ...facts, ['Shown by', [...places, ...more].join('\n') || undefined]])}
      ${exchanges}
      ${curl && curlView(curl)}
      ${folded}
    </div>
  </details>`;
}

export function tableView(
  label: string,
  header: readonly Content[],
  rows: readonly Html[],
  className: string = '',
): Html {
  return html`<div class="scroll" role="region" aria-label="${label}" tabindex="0"><table class="${className}">
    <thead><tr>${header.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead><tbody>${rows}</tbody>
  </table></div>`;
}

export function legendView(entries: readonly (readonly [state: string, sign: string, meaning: string])[]): Html {
  return html`<ul class="legend">${entries.map(([state, sign, meaning]) => html`<li><span class="cell ${state}">${sign}</span> ${meaning}</li>`)}</ul>`;
}

/** Nothing where there is nothing to show. */
export function section(id: string, title: string, content: readonly Content[]): Section[] {
  return content.length === 0 ? [] : [{ id, title, content }];
}

export function listSection(id: string, title: string, entries: readonly string[]): Section[] {
  const list = html`<ul>${entries.map((entry) => html`<li>${entry}</li>`)}</ul>`;
  return section(id, title, entries.length > 0 ? [list] : []);
}
