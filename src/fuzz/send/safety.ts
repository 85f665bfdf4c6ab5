import { unzipSync } from 'fflate';
import { isOwnName } from '../../contract/own-names.js';
import { type Router, routeOf, segmentsOf } from '../../contract/route.js';
import { REPOSITORY_FOLDER } from '../../mask/placeholders.js';
import type { HttpRequest } from '../../util/http/exchange.js';
import { uploadedFile, uploadedFileName } from '../../util/http/multipart.js';
import { MalformedXml } from '../../util/xml/document.js';
import { type Element, parseXml } from '../../util/xml/tree.js';

const FILES_OF_A_PACKAGE = /^(application\.xml|beans\.xml|readme\.txt|sql\/\w+\/V1_0__init\.sql)$/;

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

function dangerInElement({ name, attributes, children, text }: Element): string | undefined {
  const staysInside = Object.hasOwn(PLACES, name) ? PLACES[name] : undefined;
  if (staysInside && text !== '' && !staysInside(text)) return `its ${name} leads outside`;
  if ([attributes.name, attributes.site].some((named) => named && !isOwnFile(named)))
    return 'it names something that is not its own';
  return children.map(dangerInElement).find(Boolean);
}

function dangerInDescriptor(root: Element): string | undefined {
  const names = root.children.filter(({ name }) => name === 'name');
  return names.every(({ text }) => isOwnFile(text)) ? undefined : 'its package is not its own';
}

function dangerInXml(xml: Buffer, dangerIn: (root: Element) => string | undefined): string | undefined {
  try {
    return dangerIn(parseXml(xml));
  } catch (error) {
    if (!(error instanceof MalformedXml)) throw error;
    // appNG refuses it too, unless it has a DOCTYPE, or is of another version or encoding.
    const mayBeRead = ['<!', '<?', '\0'].some((mark) => xml.includes(mark));
    return mayBeRead ? 'its XML has a form that the fuzzer does not write' : undefined;
  }
}

/** Nothing for an archive that appNG cannot unpack either. */
function unpacked(request: HttpRequest): { names: string[]; descriptor: Buffer } | undefined {
  const names: string[] = [];
  const filter = ({ name }: { name: string }): boolean => {
    names.push(name);
    return name === 'application.xml';
  };
  try {
    return { names, descriptor: Buffer.from(unzipSync(uploadedFile(request), { filter })['application.xml'] ?? []) };
  } catch {
    return undefined;
  }
}

function dangerInUpload(request: HttpRequest): string | undefined {
  const hasOneFile = request.body.toString('latin1').split('filename').length <= 2;
  if (!isOwnFile(uploadedFileName(request) ?? '') || !hasOneFile) return 'its file is not its own';
  const archive = unpacked(request);
  if (!archive) return undefined;
  if (!archive.names.every((name) => FILES_OF_A_PACKAGE.test(name))) return 'its package holds other files';
  return dangerInXml(archive.descriptor, dangerInDescriptor);
}

/** Why a request could reach beyond loopback, the server's scratch folder or the fuzzer's own resources; nothing if it cannot. */
export function dangerOf(request: HttpRequest, router: Router = routeOf): string | undefined {
  const route = router(request);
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
  return route.operation.request === 'text' ? undefined : dangerInXml(request.body, dangerInElement);
}
