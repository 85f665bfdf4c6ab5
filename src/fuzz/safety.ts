import { unzipSync } from 'fflate';
import { isOwnName } from '../contract/names.js';
import { routeOf, segmentsOf } from '../contract/route.js';
import type { HttpRequest } from '../http/exchange.js';
import { uploadedFileName } from '../http/multipart.js';
import { REPOSITORY_FOLDER } from '../mask/placeholders.js';
import { unescapeXml } from '../xml/tree.js';

const climbs = (text: string): boolean => /(\.|%2e){2}/i.test(text);
const isOwnFile = (name: string): boolean => isOwnName(name) && !climbs(name);

/** Where appNG would connect or write, by the element that says so. Empty text leads nowhere. */
const PLACES: Readonly<Record<string, (text: string) => boolean>> = {
  domain: (text) => /^http:\/\/([\w-]+\.localhost|127(\.\d+){3}):\d+(\/|$)/.test(text),
  uri: (text) =>
    !climbs(text) &&
    new RegExp(`^(file:${REPOSITORY_FOLDER}([/?]|$)|http://127\\.0\\.0\\.1:9/|contract[:-]none$)`).test(text),
  url: (text) => text.startsWith('jdbc:contract:'),
  driver: (text) => text.startsWith('contract.'),
};

/** Only the fuzzer's own way of writing XML is read here, so that malformed bodies are judged too. */
function dangerInXml(xml: string): string | undefined {
  if (/<[!?]|<\/?[\w.-]+:|='|\0/.test(xml.replace(/"[^"<]*"|>[^<]*/g, '')))
    return 'its XML has a form that the fuzzer does not write';
  for (const [, name = '', raw = ''] of xml.matchAll(/<(domain|uri|url|driver)\b[^>]*>([^<]*)/g)) {
    if (raw !== '' && !PLACES[name]?.(unescapeXml(raw))) return `its ${name} leads outside`;
  }
  for (const [, raw = ''] of xml.matchAll(/<\w+[^<>]*\s(?:name|site)\s*=\s*"([^"]*)"/g)) {
    if (raw !== '' && !isOwnFile(unescapeXml(raw))) return 'it names something that is not its own';
  }
  return undefined;
}

function dangerInUpload(request: HttpRequest): string | undefined {
  const { body } = request;
  if (!isOwnFile(uploadedFileName(request) ?? '') || body.toString('latin1').split('filename').length > 2)
    return 'its file is not its own';
  const names: string[] = [];
  try {
    const filter = ({ name }: { name: string }): boolean => names.push(name) > 0 && name === 'application.xml';
    const files = unzipSync(body.subarray(body.indexOf('\r\n\r\n') + 4, body.lastIndexOf('\r\n--')), { filter });
    const descriptor = unescapeXml(Buffer.from(files['application.xml'] ?? []).toString());
    const [, name] = /<name>([^<]*)/.exec(descriptor) ?? [];
    if (names.some((file) => !/^(application\.xml|beans\.xml|readme\.txt|sql\/\w+\/V1_0__init\.sql)$/.test(file)))
      return 'its package holds other files';
    return name === undefined || isOwnFile(name) ? undefined : 'its package is not its own';
  } catch {
    // appNG cannot unpack it either.
    return undefined;
  }
}

/** Why a request could reach beyond loopback, the server's scratch folder or the fuzzer's own resources; nothing if it cannot. */
export function dangerOf(request: HttpRequest): string | undefined {
  const route = routeOf(request);
  if (
    !route ||
    route.wrongMethod ||
    route.operation.id === 'POST /platform/reload' ||
    segmentsOf(request.path)?.some(climbs)
  )
    return 'its path is not one to fuzz';
  const { version, timestamp, id, ...names } = route.parameters;
  if (!Object.values(names).every(isOwnName)) return 'its path names something that is not its own';
  if (route.operation.request === 'multipart') return dangerInUpload(request);
  return route.operation.request === 'text' ? undefined : dangerInXml(request.body.toString());
}
