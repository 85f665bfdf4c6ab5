import { isUtf8 } from 'node:buffer';
import type { Body, Step } from '../../contract/checks/step.js';
import { shorten } from '../../util/text.js';
import type { ShownExchange } from '../format/result.js';

/** Twice appNG's longest usual answer, so that the wrong line is in it. */
const CHARACTERS = 64_000;

export function shown({ request, response, sent, received }: Step, characters: number = CHARACTERS): ShownExchange {
  const text = (bytes: Buffer, body: Body): string =>
    (isUtf8(bytes) && !bytes.includes(0)) || body.reading?.root
      ? shorten(body.text, characters)
      : `(${bytes.length} bytes)`;
  return {
    request: { ...request, body: text(request.body, sent) },
    response: { ...response, body: text(response.body, received) },
  };
}
