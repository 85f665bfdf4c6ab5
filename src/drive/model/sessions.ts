import { Map as Table } from 'immutable';
import { type HttpRequest, headerOf, mediaTypeOf } from '../../base/http/exchange.js';
import type { Contract } from '../../contract/contract.js';

/** Tomcat's sessions. An id is the mark and a number, so only those that have logged in take memory. */
export interface Sessions {
  /** 24 hexadecimal digits. */
  readonly mark: string;
  readonly opened: number;
  /** All up to this number have ended. */
  readonly expired: number;
  /** The User-Agent of each that has logged in. */
  readonly agents: Table<string, string>;
}

export interface Admission {
  readonly sessions: Sessions;
  readonly isAuthorized: boolean;
  /** For a client that came without a live session. */
  readonly headers: Readonly<Record<string, string>>;
  /** The sessions, once this one has logged in. */
  loggedIn(): Sessions;
}

export const noSessions = (mark: string): Sessions => ({ mark, opened: 0, expired: 0, agents: Table() });

export const allExpired = (sessions: Sessions): Sessions => ({
  ...sessions,
  expired: sessions.opened,
  agents: Table(),
});

function liveSessionOf({ mark, opened, expired }: Sessions, request: HttpRequest): string | undefined {
  const offered = `${headerOf(request, 'cookie')} ${request.path}`.matchAll(
    /(?:JSESSIONID|;jsessionid)=([\dA-F]{32})\b/g,
  );
  return [...offered]
    .map(([, id = '']) => id)
    .find((id) => {
      const number = Number.parseInt(id.slice(mark.length), 16);
      return id.startsWith(mark) && number > expired && number <= opened;
    });
}

export function admit(contract: Contract, secret: string, before: Sessions, request: HttpRequest): Admission {
  const agent = headerOf(request, 'user-agent') ?? '';
  const live = liveSessionOf(before, request);
  const known = live === undefined ? undefined : before.agents.get(live);
  const isDiscarded =
    contract.offers('session-needs-agent') && known !== undefined && (agent === '' || agent !== known);
  const kept = isDiscarded ? undefined : live;
  const id = kept ?? before.mark + (before.opened + 1).toString(16).toUpperCase().padStart(8, '0');
  const sessions = kept ? before : { ...before, opened: before.opened + 1, agents: before.agents.delete(live ?? '') };
  const hasToken = contract.offers('bearer-token') && headerOf(request, 'authorization') === `Bearer ${secret}`;
  const path = contract.offers('one-war') ? '/' : '/appNGizer';
  return {
    sessions,
    isAuthorized: hasToken || sessions.agents.has(id),
    headers: kept ? {} : { 'set-cookie': `JSESSIONID=${id}; Path=${path}; HttpOnly` },
    loggedIn: () => ({ ...sessions, agents: sessions.agents.set(id, agent) }),
  };
}

/** Tomcat takes a form's body for its parameters, from which Spring writes it anew: `a` becomes `a=`. */
export function secretIn(login: HttpRequest): string {
  const text = login.body.toString();
  return mediaTypeOf(login) === 'application/x-www-form-urlencoded' ? new URLSearchParams(text).toString() : text;
}
