import { COMPARED_CHARACTERS, differingLines, distanceOf } from '../cassette/miss.js';
import type { Exchange, HttpRequest, HttpResponse } from '../http/exchange.js';
import type { Schema } from '../xml/schema.js';
import { keyOf } from './key.js';

/** The recorded answers to each request, in their order. Requests that differ may come in any. */
export class Answers {
  private readonly byKey = new Map<string, HttpResponse[]>();
  private readonly given = new Map<string, number>();

  constructor(
    exchanges: readonly Exchange[],
    private readonly schema: Schema,
  ) {
    for (const { request, response } of exchanges) {
      const key = keyOf(request, schema);
      const answers = this.byKey.get(key) ?? [];
      this.byKey.set(key, answers);
      answers.push(response);
    }
  }

  /** A read keeps its last answer. A write that comes more often than it was recorded has none. */
  next(request: HttpRequest): HttpResponse | undefined {
    const key = keyOf(request, this.schema);
    const [answers = [], turn = 0] = [this.byKey.get(key), this.given.get(key)];
    const answer = answers[turn] ?? (request.method === 'GET' ? answers.at(-1) : undefined);
    if (answer) this.given.set(key, turn + 1);
    return answer;
  }

  /** Why a request has no answer. */
  missOf(request: HttpRequest): string {
    const key = keyOf(request, this.schema);
    const [line] = key.split('\n');
    const times = this.byKey.get(key)?.length;
    if (times)
      return `${line} was recorded ${times === 1 ? 'once' : `${times} times`}, and comes once more. Reset the stub between tests.`;
    const away = (other: string): number =>
      distanceOf(other, key) + (other.split('\n')[0] === line ? 0 : COMPARED_CHARACTERS);
    const [nearest] = [...this.byKey.keys()]
      .map((other) => ({ other, away: away(other) }))
      .sort((left, right) => left.away - right.away);
    if (!nearest) return `${line} is not in the recording, which is empty.`;
    return [
      `${line} is not in the recording. Nearest is ${nearest.other.split('\n')[0]}:`,
      ...differingLines(nearest.other, key),
    ].join('\n');
  }
}
