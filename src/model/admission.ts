import { Set as Members } from 'immutable';
import type { Contract } from '../contract/contract.js';
import { type HttpRequest, headerOf, mediaTypeOf } from '../util/http/exchange.js';
import { sha256 } from '../util/text.js';

/** Tomcat's sessions. An id is a number and its signature by the mark, so only those that have logged in take memory. */
export interface Sessions {
  readonly mark: string;
  readonly opened: number;
  /** All up to this number have ended. */
  readonly expired: number;
  readonly authorized: Members<string>;
}

export interface Admission {
  readonly sessions: Sessions;
  readonly isAuthorized: boolean;
  /** For a client that came without a live session. */
  readonly headers: Readonly<Record<string, string>>;
  /** The sessions, once this one has logged in. */
  loggedIn(): Sessions;
}

export const noSessions = (mark: string): Sessions => ({ mark, opened: 0, expired: 0, authorized: Members() });

export function sessionId(mark: string, number: number): string {
  return (sha256(`${mark} ${number}`).slice(0, 24) + number.toString(16).padStart(8, '0')).toUpperCase();
}

function liveSessionOf({ mark, opened, expired }: Sessions, request: HttpRequest): string | undefined {
  const offered = `${headerOf(request, 'cookie')} ${request.path}`.matchAll(
    /(?:JSESSIONID|;jsessionid)=([\dA-F]{32})\b/g,
  );
  return [...offered]
    .map(([, id = '']) => id)
    .find((id) => {
      const number = Number.parseInt(id.slice(-8), 16);
      return number > expired && number <= opened && id === sessionId(mark, number);
    });
}

export function admit(contract: Contract, secret: string, before: Sessions, request: HttpRequest): Admission {
  const live = liveSessionOf(before, request);
  // appNG takes a client without a User-Agent for a robot, and ends its new session with the request.
  const isDiscarded = !live && contract.offers('session-needs-agent') && !headerOf(request, 'user-agent')?.trim();
  const number = isDiscarded ? 0 : before.opened + 1;
  const id = live ?? sessionId(before.mark, number);
  const sessions = live || isDiscarded ? before : { ...before, opened: number };
  const hasToken = contract.offers('bearer-token') && headerOf(request, 'authorization') === `Bearer ${secret}`;
  return {
    sessions,
    isAuthorized: hasToken || sessions.authorized.has(id),
    // Early releases name /appNGizer as the path, which would shut out a worker's address.
    headers: live ? {} : { 'set-cookie': `JSESSIONID=${id}; Path=/; HttpOnly` },
    loggedIn: () => (isDiscarded ? sessions : { ...sessions, authorized: sessions.authorized.add(id) }),
  };
}

/** Tomcat takes a form's body for its parameters, from which Spring writes it anew: `a` becomes `a=`. */
export function secretIn(login: HttpRequest): string {
  const text = login.body.toString();
  return mediaTypeOf(login) === 'application/x-www-form-urlencoded' ? new URLSearchParams(text).toString() : text;
}
