import type { Dispatcher } from 'undici';
import type { Headers, HttpResponse } from './exchange.js';

/** One request and its whole answer. undici's own `request` also makes a stream and a signal for each, which a proxy feels. */
export function roundTrip(
  dispatcher: Dispatcher,
  options: Dispatcher.DispatchOptions,
  { seconds, bytes }: { readonly seconds: number; readonly bytes: number },
): Promise<HttpResponse> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let [status, headers, length] = [0, {} as Headers, 0];
    let [running, failure]: [Dispatcher.DispatchController?, Error?] = [];
    const timer = setTimeout(() => abort(new Error(`it took more than ${seconds} s`)), seconds * 1000);
    function fail(error: Error): void {
      clearTimeout(timer);
      failure ??= error;
      reject(error);
    }
    function abort(error: Error): void {
      fail(error);
      running?.abort(error);
    }
    dispatcher.dispatch(options, {
      onRequestStart(controller) {
        running = controller;
        // The time ran out while it was connecting, so it must not be sent.
        if (failure) controller.abort(failure);
      },
      onResponseStart(_, statusCode, received) {
        [status, headers] = [statusCode, received as Headers];
      },
      onResponseData(_, chunk) {
        length += chunk.length;
        if (length > bytes) abort(new Error(`its body is larger than ${bytes} bytes`));
        else chunks.push(chunk);
      },
      onResponseEnd() {
        clearTimeout(timer);
        resolve({ status, headers, body: Buffer.concat(chunks) });
      },
      onResponseError: (_, error) => fail(error),
    });
  });
}
