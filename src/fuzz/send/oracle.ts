import type { Problem } from '../../contract/checks/problem.js';
import type { Step } from '../../contract/checks/step.js';
import { routeOf } from '../../contract/route.js';
import { REPOSITORY_FOLDER, SECRET } from '../../mask/placeholders.js';
import { type Edition, editionOf } from '../../model/edition.js';
import { inElement, keyOf } from '../../model/likeness.js';
import { Model, type Result } from '../../model/model.js';
import type { State } from '../../model/state.js';
import { type HttpRequest, isRead } from '../../util/http/exchange.js';
import type { Element } from '../../util/xml/tree.js';
import type { TypeModel } from '../../util/xml/xsd-model.js';

/** Their answers depend on the machine, its messaging or its database. */
const OF_THE_INSTALLATION = /^\w+ (\/|\/platform(\/(system|environment|database.*))?|\/site\/\{site\}\/reload)$/;
/** The check of links judges the first two, and a platform property decides the last. */
const UNCOMPARED: readonly string[] = ['self', 'links', 'fileBased'];
/** Where the model imitates a defect, these would be right. */
export const RIGHT_STATUSES: Readonly<Record<string, readonly number[]>> = { 'last-version-404': [200, 204] };

/** What of an answer is the case's own data, as far as the model's release knows its fields. Only versions have an order. */
function ownData(element: Element, type: TypeModel | undefined, isOwn: (name: string) => boolean): Element {
  const attributes = Object.entries(element.attributes).filter(
    ([name]) => !UNCOMPARED.includes(name) && type?.attributes.some((each) => each.name === name),
  );
  const children = element.children.flatMap((child) => {
    const [known, name] = [
      type?.children.find((each) => each.name === child.name),
      child.attributes.name ?? child.attributes.site,
    ];
    return known && !UNCOMPARED.includes(child.name) && (name === undefined || isOwn(name))
      ? [ownData(child, known.type, isOwn)]
      : [];
  });
  if (element.name !== 'packages') children.sort((left, right) => keyOf(left).localeCompare(keyOf(right)));
  return { ...element, attributes: Object.fromEntries(attributes), children, text: type?.text ? element.text : '' };
}

/** The model, as it follows one sequence of calls on a server that also holds other things. */
export class Oracle {
  state: State;
  private readonly edition: Edition;
  private readonly model: Model;
  /** A defect has shaped the last write, so a server that differs may only have been fixed. */
  private isImitating = false;

  constructor(release: string) {
    this.edition = editionOf(release);
    this.model = new Model(this.edition, {
      secret: SECRET,
      hasFolder: (path) => path === REPOSITORY_FOLDER || undefined,
    });
    // What HSQL alone refuses gives 500, which is a finding anyway.
    this.state = { ...this.edition.fresh, knowsIds: false, isOnHsql: false };
  }

  /** What the model answers now; nothing where that says nothing about a server. The state stays as it is. */
  foresee(request: HttpRequest): Result | undefined {
    return OF_THE_INSTALLATION.test(routeOf(request)?.operation.id ?? '')
      ? undefined
      : this.model.answerAdmitted(this.state, request);
  }

  /** Whether a call that only tidies up has anything to remove. appNG answers some that have not with 500. */
  isWorthSending(request: HttpRequest): boolean {
    const result = this.model.answerAdmitted(this.state, request);
    this.state = result.state;
    return 'notModelled' in result || result.response.status < 500;
  }

  /** `hasStrayed` if the server and the model differ from here on. */
  judge(
    request: HttpRequest,
    step: Step,
    isOwn: (name: string) => boolean,
  ): { problems: Problem[]; hasStrayed: boolean } {
    const result = this.foresee(request);
    if (!result || 'notModelled' in result)
      return { problems: [], hasStrayed: result !== undefined && !isRead(request) };
    const { state, response, defects } = result;
    this.state = state;
    this.isImitating = defects.length > 0 || response.status >= 500 || (this.isImitating && isRead(request));
    // A server error is one fault, whatever should have come.
    if (step.status < 500)
      step.expected = RIGHT_STATUSES[defects[0] ?? ''] ?? (this.isImitating ? undefined : [response.status]);
    if (step.status !== response.status) return { problems: [], hasStrayed: true };
    const { schema } = this.edition.standard;
    const [ours, theirs] = [
      response.body.length > 0 ? schema.read(response.body).root : undefined,
      step.received.reading?.root,
    ];
    if (!step.succeeded || !ours || theirs?.name !== ours.name) return { problems: [], hasStrayed: false };
    const type = schema.model.roots.get(ours.name);
    const unlike = inElement('', ownData(ours, type, isOwn), ownData(theirs, type, isOwn));
    if (!unlike || this.isImitating) return { problems: [], hasStrayed: unlike !== undefined };
    const field = unlike.place
      .split('/')
      .slice(2)
      .filter((part) => part !== '*')
      .join('.')
      .replaceAll('@', '');
    const problem: Problem = {
      kind: 'unlike-model',
      step,
      place: { field: field || undefined },
      expected: unlike.expected,
      received: unlike.actual,
    };
    return { problems: [problem], hasStrayed: true };
  }
}
