import type { Exchange, HttpRequest, HttpResponse } from '../../base/http/exchange.js';
import { relocated } from '../../base/http/relocate.js';
import { editText } from '../../base/xml/encoding.js';
import { escapeXml, unescapeXml } from '../../base/xml/tree.js';
import { REPOSITORY_FOLDER } from '../../connect/mask/placeholders.js';
import { editXmlValues } from '../../connect/mask/xml-text.js';
import type { Stage } from '../scenario/stage.js';
import type { Folders } from '../snapshot/fill-packages.js';
import { Rewriter } from './rewriter.js';

/** Sends a client's recorded requests to another server, with that server's sessions, ids and folders in them. */
export class Resender {
  private readonly rewriter = new Rewriter();
  /** A running server has one folder for all. This is the URI that was last moved there. */
  private moved: string | undefined;

  /** Without `folders` the server is a running one. */
  constructor(
    private readonly stage: Stage,
    private readonly folders: Folders | undefined,
  ) {}

  async send(recorded: Exchange): Promise<Exchange> {
    const answered = await this.stage.exchange(this.withOwnFolder(this.rewriter.rewrite(recorded.request)));
    this.rewriter.learn(recorded, answered);
    if (recorded.request.path.startsWith('/platform/reload') && answered.response.status < 400)
      await this.stage.awaitRestart();
    return {
      request: this.withRecordedFolders(answered.request),
      response: this.withRecordedFolders(answered.response),
    };
  }

  private withOwnFolder(request: HttpRequest): HttpRequest {
    if (!this.stage.hasRepositoryFolder || request.path.includes('/upload')) return request;
    const moved = (raw: string): string => {
      this.moved = unescapeXml(raw);
      return this.folders?.of(this.moved) ?? `file:${REPOSITORY_FOLDER}`;
    };
    const edit = (xml: string): string =>
      editXmlValues(xml, {
        attribute: (raw) => raw,
        text: (raw, { name }) => (name === 'uri' && raw.startsWith('file:') ? moved(raw) : raw),
      });
    return { ...request, body: editText(request.body, edit) };
  }

  private withRecordedFolders<T extends HttpRequest | HttpResponse>(message: T): T {
    const pairs = this.folders?.given ?? (this.moved ? [[this.moved, `file:${REPOSITORY_FOLDER}`] as const] : []);
    return [...pairs].reduce(
      (each, [recorded, own]) => relocated(each, `>${own}<`, `>${escapeXml(recorded)}<`),
      message,
    );
  }
}
