import { SECRET } from '../mask/placeholders.js';
import { editionOf } from '../model/edition.js';
import { Model } from '../model/model.js';
import type { State } from '../model/state.js';
import { type HttpRequest, type HttpResponse, isRead } from '../util/http/exchange.js';
import type { Entries } from './entries.js';

type Given = { readonly response: HttpResponse } | { readonly miss: string };

/**
 * The starting set of a shipped release. Its recording shows the examples only before they are deleted, and not all that
 * they link to. The model, given the same writes, shows the rest.
 */
export class Examples {
  private readonly writes: HttpRequest[];
  private known: { readonly model: Model; state: State } | undefined;
  private isChanged = false;

  constructor(
    private readonly release: string,
    { all }: Entries,
  ) {
    this.writes = all
      .map(({ request }) => request)
      .filter((request) => !isRead(request) && request.method !== 'DELETE');
  }

  answer(request: HttpRequest, recorded: () => Given): Given {
    if (!isRead(request)) {
      const given = recorded();
      if ('miss' in given || (given.response.status >= 400 && request.method !== 'DELETE')) return given;
      this.writes.push(request);
      this.isChanged ||= request.method === 'DELETE';
      return given;
    }
    const given = this.isChanged ? undefined : recorded();
    if (given && 'response' in given) return given;
    const response = this.simulated(request);
    // A name that the examples never had is more likely a slip than a test.
    const isLinked = /\/(install|upload)$/.test(request.path);
    if (given && (!response || (!isLinked && (response.status === 404 || response.status === 500)))) return given;
    if (!response) return { miss: `${request.method} ${request.path} is not known after a delete.` };
    return { response: { ...response, headers: { ...response.headers, 'x-appng-contract-source': 'model' } } };
  }

  private simulated(request: HttpRequest): HttpResponse | undefined {
    const edition = editionOf(this.release);
    this.known ??= { model: new Model(edition, { secret: SECRET, hasFolder: () => true }), state: edition.fresh };
    const { model } = this.known;
    for (const write of this.writes.splice(0)) this.known.state = model.answerAdmitted(this.known.state, write).state;
    const result = model.answerAdmitted(this.known.state, request);
    return 'response' in result ? result.response : undefined;
  }
}
