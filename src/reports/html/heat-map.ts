import { routeOf } from '../../contract/route.js';
import type { Finding, OperationCoverage, VerifyResult } from '../../results/format/result.js';
import type { Method } from '../../util/http/exchange.js';
import { exchangeView } from './exchange.js';
import { type Html, html } from './markup.js';
import { breakable, legendView, tableView } from './parts.js';

const STATES = {
  sound: ['✓', 'seen as expected'],
  defect: ['!', 'known defect'],
  failing: ['✗', 'new finding'],
  untested: ['○', 'missed'],
  absent: ['–', 'cannot apply or be provoked'],
} as const;

/** A finding belongs to the status that should have come. One that shows only in a later read belongs to the write's success. */
function statusOf(
  { operation, statuses: expected, exchange }: Finding,
  statuses: readonly number[],
): number | undefined {
  const wanted = statuses.find((status) => expected?.includes(status));
  const route = exchange && routeOf({ method: exchange.request.method as Method, path: exchange.request.path });
  const received =
    route?.operation.id === operation ? statuses.find((status) => status === exchange?.response.status) : undefined;
  return wanted ?? received ?? statuses[0];
}

function cellView(entry: OperationCoverage, status: number, findings: readonly Finding[]): Html {
  const sample = entry.samples.find((each) => each.status === status);
  const reason = entry.setAside.find((each) => each.status === status)?.reason;
  if (!sample && !reason && !entry.missed.includes(status)) return html`<td></td>`;
  const ofFindings = findings.every(({ known }) => known) ? 'defect' : 'failing';
  const state = findings.length > 0 ? ofFindings : sample ? 'sound' : reason ? 'absent' : 'untested';
  const [sign, meaning] = STATES[state];
  const label = `${entry.operation} ${status}: ${meaning}`;
  return html`<td><button type="button" class="cell ${state}" aria-label="${label}" tabindex="-1">${sign}</button><template>
    ${reason && html`<p>Set aside: ${reason}.</p>`}
    ${findings.length > 0 && html`<ul>${findings.map(({ id, message }) => html`<li><a href="#${id}">${id}</a> ${message}</li>`)}</ul>`}
    ${sample ? html`<p>${sample.scenario}, step ${sample.step}</p>${exchangeView(sample.exchange)}` : !reason && html`<p>No scenario got this status where it expected it.</p>`}
  </template></td>`;
}

export function heatMap({ coverage: { byOperation }, findings }: VerifyResult): Html {
  const sorted = (statuses: readonly number[]): number[] => [...new Set(statuses)].sort((left, right) => left - right);
  const columns = sorted(
    byOperation.flatMap(({ hit, missed, setAside }) => [...hit, ...missed, ...setAside.map(({ status }) => status)]),
  );
  const rows = byOperation.map((entry) => {
    const statuses = sorted([...entry.hit, ...entry.missed]);
    const own = findings.filter(({ operation }) => operation === entry.operation);
    const findingsAt = (status: number): Finding[] => own.filter((finding) => statusOf(finding, statuses) === status);
    const cells = columns.map((status) => cellView(entry, status, findingsAt(status)));
    return html`<tr data-row><th scope="row">${breakable(entry.operation)}</th>${cells}</tr>`;
  });
  return html`${legendView(Object.entries(STATES).map(([state, [sign, meaning]]) => [state, sign, meaning]))}
    <p class="hint">A cell opens its exchange. The arrow keys move between cells.</p>
    ${tableView('Operations by status', ['Operation', ...columns], rows, 'grid')}`;
}
