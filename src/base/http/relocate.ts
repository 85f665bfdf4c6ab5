import { editText } from '../xml/encoding.js';
import { type Headers, mapHeaders } from './exchange.js';

/** The message with one address in place of another, in its headers and its body. */
export function relocated<T extends { readonly headers: Headers; readonly body: Buffer }>(
  message: T,
  from: string,
  to: string,
): T {
  const replace = (text: string): string => text.replaceAll(from, () => to);
  return { ...message, headers: mapHeaders(message.headers, replace), body: editText(message.body, replace) };
}
