import type { Step } from '../../contract/checks/step.js';
import type { Difference, Pair } from '../../results/changes/difference.js';
import { headerOf, isXml, mediaTypeOf } from '../../util/http/exchange.js';
import { isMaskedOtherwise, normalizedText } from './canonical.js';

/** They belong to the container, the moment or the body, which are compared elsewhere or not at all. */
const MEANINGLESS = /^(server|etag|last-modified|expires|content-language|vary|content-type)$/;

function meaningOf({ response }: Step, name: string): string | undefined {
  const value = headerOf(response, name);
  if (name === 'allow')
    return value
      ?.split(/\s*,\s*/)
      .sort()
      .join(', ');
  return value && normalizedText(value).replace(/; *expires=[^;]*/gi, '');
}

function mediaTypeDifferences({ old, new: now }: Pair): Difference[] {
  const [before, after] = [mediaTypeOf(old.response), mediaTypeOf(now.response)];
  const hasBodies = old.response.body.length > 0 && now.response.body.length > 0;
  if (before === after || !hasBodies || !(old.succeeded || (isXml(old.response) && isXml(now.response)))) return [];
  return [{ kind: 'media-type', severity: 'breaking', expected: before, received: after }];
}

/** For two answers of one status. */
export function headerDifferences(pair: Pair): Difference[] {
  const names = new Set([...Object.keys(pair.old.response.headers), ...Object.keys(pair.new.response.headers)]);
  const differences = [...names].flatMap((name): Difference[] => {
    const [before, after] = [meaningOf(pair.old, name), meaningOf(pair.new, name)];
    if (MEANINGLESS.test(name) || before === after || isMaskedOtherwise(before, after)) return [];
    const what = before === undefined ? 'new' : after === undefined ? 'gone' : 'value';
    const isLocation = name === 'location';
    // A client that keeps cookies does not mind when it is given one, only what it is like.
    if (name === 'set-cookie' && what !== 'value' && !(pair.new.operation === 'POST /' && pair.new.succeeded))
      return [];
    // A method that comes is told as a new operation.
    if (name === 'allow' && before?.split(', ').every((method) => after?.includes(method))) return [];
    const isNeeded = isLocation || (name === 'set-cookie' && before?.split('=')[0] !== after?.split('=')[0]);
    const severity = what === 'new' ? 'info' : isNeeded ? 'breaking' : 'warning';
    const place = { header: name, operation: pair.new.operation };
    const aspect = isLocation ? 'link' : undefined;
    return [{ kind: `header-${what}`, aspect, severity, place, expected: before, received: after }];
  });
  return [...mediaTypeDifferences(pair), ...differences];
}
