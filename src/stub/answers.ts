import { diffLines } from 'diff';
import { distance } from 'fastest-levenshtein';
import type { Exchange, HttpRequest, HttpResponse } from '../http/exchange.js';
import { shorten } from '../text.js';
import type { Schema } from '../xml/schema.js';
import { keyOf } from './key.js';

const COMPARED_CHARACTERS = 2_000;
const SHOWN_LINES = 12;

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

  reset(): void {
    this.given.clear();
  }

  /** Why a request has no answer. */
  missOf(request: HttpRequest): string {
    const key = keyOf(request, this.schema);
    const [line] = key.split('\n');
    const times = this.byKey.get(key)?.length;
    if (times)
      return `${line} was recorded ${times === 1 ? 'once' : `${times} times`}, and comes once more. Reset the stub between tests.`;
    const away = (other: string): number =>
      distance(other.slice(0, COMPARED_CHARACTERS), key.slice(0, COMPARED_CHARACTERS)) +
      (other.split('\n')[0] === line ? 0 : COMPARED_CHARACTERS);
    const [nearest] = [...this.byKey.keys()]
      .map((other) => ({ other, away: away(other) }))
      .sort((left, right) => left.away - right.away);
    if (!nearest) return `${line} is not in the recording, which is empty.`;
    const differences = diffLines(`${nearest.other}\n`, `${key}\n`).flatMap(({ added, removed, value }) =>
      added || removed
        ? value
            .trimEnd()
            .split('\n')
            .map((text) => `${added ? 'asked   ' : 'recorded'}  ${shorten(text, 200)}`)
        : [],
    );
    return [
      `${line} is not in the recording. Nearest is ${nearest.other.split('\n')[0]}:`,
      ...differences.slice(0, SHOWN_LINES),
    ].join('\n');
  }
}
