import { Set as Members } from 'immutable';
import type { Operation } from '../contract/operation.js';
import { fillPath } from '../contract/route.js';
import { errorPage } from '../util/http/error-page.js';
import { type HttpRequest, type HttpResponse, isHome, mediaTypeOf, NO_BODY } from '../util/http/exchange.js';
import { isProbe } from '../util/http/probe.js';
import { admit, type Sessions, secretIn, sessionId } from './admission.js';
import type { Edition } from './edition.js';
import { crash, NotModelled, type Outcome, Refusal } from './outcome.js';
import { REPOSITORIES } from './packages/repository-list.js';
import { VERSIONS } from './packages/versions.js';
import { render } from './render.js';
import { ACTIVATION } from './resources/activation.js';
import { APPLICATIONS } from './resources/applications.js';
import { DATABASES } from './resources/database-views.js';
import { GROUPS } from './resources/groups.js';
import { PERMISSIONS } from './resources/permissions.js';
import { home, PLATFORM } from './resources/platform.js';
import { PROPERTIES } from './resources/properties.js';
import { ROLES } from './resources/roles.js';
import { SITES } from './resources/sites.js';
import { SUBJECTS } from './resources/subjects.js';
import { negotiated, routed } from './routing.js';
import { sentBody } from './sent-body.js';
import type { State } from './state.js';
import { type Handlers, type Surroundings, Turn } from './turn.js';

const HANDLERS: Handlers = {
  ...PLATFORM,
  ...DATABASES,
  ...PROPERTIES,
  ...SITES,
  ...SUBJECTS,
  ...GROUPS,
  ...APPLICATIONS,
  ...ROLES,
  ...PERMISSIONS,
  ...ACTIVATION,
  ...REPOSITORIES,
  ...VERSIONS,
};

/** All that a server remembers. */
export interface Memory {
  readonly state: State;
  readonly sessions: Sessions;
}

export type Result = Memory &
  (
    | { readonly response: HttpResponse /** As a turn lists them. */; readonly defects: readonly string[] }
    | { readonly notModelled: string }
  );

const OWN_SESSION = sessionId('', 1);
const LOGGED_IN: Sessions = {
  mark: '',
  opened: 1,
  expired: 0,
  authorized: Members([OWN_SESSION]),
};

const FORBIDDEN: Outcome = { status: 403, page: 'Please authenticate first!' };
const UNACCEPTABLE: Outcome = { status: 406, page: 'Accept, or the ending of the path, allows no XML.' };

function outcomeOf(work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error.outcome;
    throw error;
  }
}

/** appNGizer as a pure function. Requests and answers are addressed as in a recording. */
export class Model {
  constructor(
    readonly edition: Edition,
    private readonly surroundings: Surroundings,
  ) {}

  answer(memory: Memory, request: HttpRequest): Result {
    try {
      if (isProbe(request)) throw new NotModelled("the platform's pages, files and log");
      return this.served(memory, request);
    } catch (error) {
      if (error instanceof NotModelled) return { ...memory, notModelled: error.message };
      throw error;
    }
  }

  /** For a client that has logged in. */
  answerAdmitted(state: State, request: HttpRequest): Result {
    return this.answer(
      { state, sessions: LOGGED_IN },
      { ...request, headers: { ...request.headers, cookie: `JSESSIONID=${OWN_SESSION}` } },
    );
  }

  private served(memory: Memory, request: HttpRequest): Result {
    const { edition, surroundings } = this;
    const admission = admit(edition.standard.contract, surroundings.secret, memory.sessions, request);
    const mediaType = negotiated(edition, request);
    const defects: string[] = [];
    let { state } = memory;
    let { sessions } = admission;
    const outcome = outcomeOf(() => {
      const { operation, parameters, defects: ofPath } = routed(edition, request);
      defects.push(...ofPath);
      if (!mediaType && edition.offers('early-negotiation')) return UNACCEPTABLE;
      const isForbidden = !admission.isAuthorized && !isHome(request);
      if (isForbidden && !edition.has('forbidden-write-takes-effect')) return FORBIDDEN;
      const handled = outcomeOf(() => {
        const turn = new Turn(
          edition,
          surroundings,
          state,
          request,
          parameters,
          sentBody(edition.standard, operation, request),
        );
        if (state.hasOutage && operation.outcomes.some(({ status }) => status === 500))
          throw crash('The database cannot be reached.');
        const result = outcomeOf(() => (operation.id === 'POST /' ? this.login(turn) : this.handle(operation, turn)));
        if (operation.id === 'POST /' && result.status === 200) sessions = admission.loggedIn();
        state = turn.state;
        defects.push(...turn.defects);
        return result;
      });
      // A failure's page takes the place of the refusal, which was not yet sent.
      if (isForbidden) return handled.status === 500 && handled.page ? handled : FORBIDDEN;
      return handled.body && !mediaType ? UNACCEPTABLE : handled;
    });
    const response = this.written(outcome, mediaType ?? '');
    return {
      state,
      sessions,
      defects,
      response: { ...response, headers: { ...admission.headers, ...outcome.headers, ...response.headers } },
    };
  }

  private handle({ id, method, path: template }: Operation, turn: Turn): Outcome {
    const handler = HANDLERS[id];
    if (!handler) throw new NotModelled(id);
    // A slash at the end stands for a repository's packages, which its own answer lists.
    const path = `${fillPath(template, turn.parameters)}/`;
    if (
      turn.state.unread?.some(
        (unread) => path.startsWith(unread.replace(/\/?$/, '/')) && !(unread === path && method !== 'GET'),
      )
    )
      throw new NotModelled('what the snapshot has not read');
    return handler(turn);
  }

  private login(turn: Turn): Outcome {
    const { request } = turn;
    if (request.body.length === 0) return { status: 400, page: 'The body is empty.' };
    if (mediaTypeOf(request)?.endsWith('json')) throw new NotModelled(`a login as ${mediaTypeOf(request)}`);
    return secretIn(request) === this.surroundings.secret ? home(turn) : { status: 403 };
  }

  private written({ status, body, page }: Outcome, mediaType: string): HttpResponse {
    if (page !== undefined) return errorPage(status, page);
    if (!body) return { status, headers: {}, body: NO_BODY };
    return {
      status,
      headers: { 'content-type': mediaType },
      body: render(this.edition.standard.schema.model, body.root, body.view),
    };
  }
}
