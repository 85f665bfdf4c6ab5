import { headerOf, isXml, mediaTypeOf } from '../../base/http/exchange.js';
import { show } from '../../base/text.js';
import type { Step } from '../../contract/checks/step.js';
import type { Difference, Pair } from './difference.js';
import { isMaskedOtherwise, steadyText } from './steady.js';

/** They belong to the container, the moment or the body, which are compared elsewhere or not at all. */
const MEANINGLESS = /^(server|etag|last-modified|expires|content-language|vary|content-type)$/;

function meaningOf({ response }: Step, name: string): string | undefined {
  const value = headerOf(response, name);
  if (name === 'allow')
    return value
      ?.split(/\s*,\s*/)
      .sort()
      .join(', ');
  return value && steadyText(value).replace(/; *expires=[^;]*/gi, '');
}

function mediaTypeDifferences({ old, new: now }: Pair): Difference[] {
  const [before, after] = [mediaTypeOf(old.response), mediaTypeOf(now.response)];
  const hasBodies = old.response.body.length > 0 && now.response.body.length > 0;
  if (before === after || !hasBodies || !(old.succeeded || (isXml(old.response) && isXml(now.response)))) return [];
  const message = `answers with ${after ?? 'no media type'} instead of ${before ?? 'none'}`;
  const remedy = `Let clients take both types, or have them send Accept: ${before ?? after}.`;
  return [{ cause: message, severity: 'breaking', message, remedy, aspect: 'form' }];
}

/** For two answers of one status. */
export function headerDifferences(pair: Pair): Difference[] {
  const names = new Set([...Object.keys(pair.old.response.headers), ...Object.keys(pair.new.response.headers)]);
  const differences = [...names].flatMap((name): Difference[] => {
    const [before, after] = [meaningOf(pair.old, name), meaningOf(pair.new, name)];
    if (MEANINGLESS.test(name) || before === after || isMaskedOtherwise(before, after)) return [];
    const what = before === undefined ? 'is new' : after === undefined ? 'is gone' : 'differs';
    const isLocation = name === 'location';
    // A client that keeps cookies does not mind when it is given one, only what it is like.
    if (name === 'set-cookie' && what !== 'differs' && !(pair.new.operation === 'POST /' && pair.new.succeeded))
      return [];
    // A method that comes is told as a new operation.
    if (name === 'allow' && before?.split(', ').every((method) => after?.includes(method))) return [];
    const isNeeded = isLocation || (name === 'set-cookie' && before?.split('=')[0] !== after?.split('=')[0]);
    return [
      {
        cause: `header ${name} ${what} ${isLocation || name === 'allow' ? pair.new.operation : ''}`,
        severity: what === 'is new' ? 'info' : isNeeded ? 'breaking' : 'warning',
        message: `the header ${name} ${what === 'differs' ? `is ${show(after)} instead of ${show(before)}` : what}`,
        aspect: isLocation ? 'link' : 'form',
      },
    ];
  });
  return [...mediaTypeDifferences(pair), ...differences];
}
