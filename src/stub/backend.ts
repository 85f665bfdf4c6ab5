import type { Sessions } from '../model/admission.js';
import type { HttpRequest, HttpResponse } from '../util/http/exchange.js';

export const DEFAULT_SECRET = 'appng-contract';

export type Served = { readonly sessions: Sessions } & (
  | { readonly response: HttpResponse }
  | { readonly miss: string }
);

/** What one worker talks to between two resets. */
export interface Lane {
  answer(request: HttpRequest, sessions: Sessions): Served;
  /** Only the model has a database to lose. */
  loseDatabase?(): void;
}

/** Where a stub's answers come from. */
export interface Backend {
  open(scenario: string | undefined): Lane;
}
