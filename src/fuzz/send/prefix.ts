import { unzipSync } from 'fflate';
import { OWN } from '../../bodies/names.js';
import { restoreBody, storeBody } from '../../recordings/body.js';
import { zipOf } from '../../scenarios/package.js';
import type { Call } from '../case.js';

const replaced = (bytes: Uint8Array, prefix: string): Buffer =>
  Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll(OWN, prefix), 'latin1');

/** An archive has checksums, so it is packed again. */
function inUpload(body: Buffer, prefix: string): Buffer {
  const [start, end] = [body.indexOf('\r\n\r\n') + 4, body.lastIndexOf('\r\n--')];
  try {
    const files = Object.entries(unzipSync(body.subarray(start, end)));
    const archive = zipOf(Object.fromEntries(files.map(([name, content]) => [name, replaced(content, prefix)])));
    return Buffer.concat([replaced(body.subarray(0, start), prefix), archive, body.subarray(end)]);
  } catch {
    // It is broken on purpose.
    return replaced(body, prefix);
  }
}

/** The call with `prefix` at the start of its own names. Both prefixes are equally long, so limits are met alike. */
export function withPrefix({ xml, text, base64, ...call }: Call, prefix: string): Call {
  const body = restoreBody({ xml, text, base64 });
  const stored = storeBody(call.contentType?.startsWith('multipart') ? inUpload(body, prefix) : replaced(body, prefix));
  return { ...JSON.parse(JSON.stringify(call).replaceAll(OWN, prefix)), ...stored };
}
