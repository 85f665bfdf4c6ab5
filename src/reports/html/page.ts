import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result } from '../../results/format/result.js';
import { PACKAGE_ROOT, PACKAGE_VERSION } from '../../util/package-info.js';
import { count } from '../../util/text.js';
import { closingLists, graveDefectsOf, shareOf, titleOf, uncheckedLines, verdictLine } from '../wording.js';
import { diffView } from './diff.js';
import { fuzzView } from './fuzz.js';
import { Html, html } from './markup.js';
import { matrixView } from './matrix.js';
import { factList, listSection, type Section, section, type View, withCode } from './parts.js';
import { verifyView } from './verify.js';

/** A browser reads CRLF as LF, and the policy's hashes must be of what it reads. */
const asset = (name: string): Html =>
  new Html(readFileSync(join(PACKAGE_ROOT, 'src/reports/html/assets', name), 'utf8').replaceAll('\r', ''));
const hashOf = ({ source }: Html): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** Jenkins lets a page have neither a script nor a style of its own, but a style sheet beside it. */
export const STYLE_FILE = 'report.css';
export const styleSheet = (): string => asset('style.css').source;

function viewOf(result: Result): View {
  if (result.command === 'fuzz') return fuzzView(result);
  if (result.command === 'diff') return diffView(result);
  return result.command === 'matrix' ? matrixView(result) : verifyView(result);
}

function accountFacts(result: Result): View['facts'] {
  const unchecked = uncheckedLines(result).map(({ text, fails }) => `${fails ? '✗ ' : ''}${text}`);
  return result.account ? [['Checked', [shareOf(result.account), ...unchecked].join('\n')]] : [];
}

function graveSection(result: Result): Section[] {
  const entries = graveDefectsOf(result).map(
    ({ id, title, advice }) => html`<li><b>${id}</b>: ${title}. <i>${withCode(advice)}</i></li>`,
  );
  return section(
    'grave',
    count(entries.length, 'grave known defect'),
    entries.length > 0 ? [html`<ul>${entries}</ul>`] : [],
  );
}

/** What is new or fails stands before the old defects, and those before the rest. */
function withGrave(sections: readonly Section[], result: Result): Section[] {
  const place = sections.findIndex(({ id }) => ['coverage', 'known', 'operations', 'defects'].includes(id));
  return sections.toSpliced(Math.max(0, place), 0, ...graveSection(result));
}

/** One file, which loads nothing where scripts may run. Its policy would stop any script but its own, should escaping ever fail. */
export function htmlOf(result: Result): string {
  const { facts, kinds, sections: own } = viewOf(result);
  const lists = closingLists(result).flatMap(([title, lines]) =>
    listSection(title.toLowerCase().replace(' ', '-'), title, lines),
  );
  const sections = withGrave([...lists, ...own], result);
  const [style, script] = [asset('style.css'), asset('page.js')];
  const page = html`<!doctype html><html lang="en"><head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="content-security-policy" content="default-src 'none'; style-src ${hashOf(style)} 'self'; script-src ${hashOf(script)}">
    <title>${verdictLine(result)}</title>
    <style>${style}</style>
    <noscript><link rel="stylesheet" href="${STYLE_FILE}"></noscript>
  </head><body>
    <header class="${result.passed ? 'passed' : 'failed'}">
      <h1><span class="verdict">${result.passed ? '✓ Passed' : '✗ Failed'}</span> ${titleOf(result)}</h1>
      ${!result.passed && html`<p class="reasons">${result.reasons.join(', ')}</p>`}
      ${factList([...accountFacts(result), ...facts])}
    </header>
    <div class="toolbar">
      <nav aria-label="Sections">${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>
      <div class="controls" hidden>
        <input type="search" placeholder="Search (press /)" aria-label="Search">
        ${kinds.map((kind) => html`<label><input type="checkbox" value="${kind}" checked> ${kind}</label>`)}
        <button type="button" data-theme>Light / dark</button>
        <output aria-live="polite"></output>
      </div>
    </div>
    <main>${sections.map(({ id, title, content }) => html`<section id="${id}"><h2>${title}</h2>${content}</section>`)}</main>
    <footer>appng-contract ${PACKAGE_VERSION}, ${result.command}, ${count(result.requests, 'request')}. Secrets are masked.</footer>
    <dialog aria-labelledby="dialog-title"><form method="dialog"><h2 id="dialog-title">Exchange</h2><button>Close</button></form><div></div></dialog>
    <script type="module">${script}</script>
  </body></html>`;
  return `${page.source}\n`;
}
