import type { Step } from '../checks/step.js';
import type { Exchange, HttpRequest } from '../http/exchange.js';
import { relocated } from '../http/relocate.js';
import { REPOSITORY_FOLDER } from '../mask/placeholders.js';
import type { Stage } from '../scenario/stage.js';
import { editText } from '../xml/encoding.js';
import { Rewriter } from './rewriter.js';

/** Sends a client's recorded requests to another server, with that server's sessions, ids and folder in them. */
export class Resender {
  private readonly rewriter = new Rewriter();
  private folder: string | undefined;

  constructor(private readonly stage: Stage) {}

  async send(recorded: Exchange): Promise<Exchange> {
    const answered = await this.stage.exchange(this.withOwnFolder(this.rewriter.rewrite(recorded.request)));
    this.rewriter.learn(recorded, answered);
    if (recorded.request.path.startsWith('/platform/reload') && answered.response.status < 400)
      await this.stage.awaitRestart();
    const back = <T extends Step['request' | 'response']>(message: T): T =>
      this.folder ? relocated(message, `>file:${REPOSITORY_FOLDER}<`, `>${this.folder}<`) : message;
    return { request: back(answered.request), response: back(answered.response) };
  }

  private withOwnFolder(request: HttpRequest): HttpRequest {
    if (!this.stage.hasRepositoryFolder || request.path.includes('/upload')) return request;
    const moved = (uri: string): string => {
      this.folder = uri;
      return `file:${REPOSITORY_FOLDER}`;
    };
    return { ...request, body: editText(request.body, (text) => text.replace(/(?<=uri>)file:[^<]*/, moved)) };
  }
}
