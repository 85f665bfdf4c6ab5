import type { Summary } from '../mask/binary.js';
import { holdsSummary, withSummariesFilled } from '../mask/binary.js';
import type { StandIns } from '../mask/placeholders.js';
import type { BuiltPackage } from '../scenarios/package.js';
import { archiveAround } from '../scenarios/package.js';
import type { HttpRequest } from '../util/http/exchange.js';
import { uploadedFileName } from '../util/http/multipart.js';
import { LARGEST_REQUEST } from '../util/http/request-body.js';
import { sha256 } from '../util/text.js';

/** Gives a recorded request its files back, which were never stored. */
export class Uploads {
  private readonly standIns = new Set<string>();
  private readonly rebuilt = new Set<string>();

  constructor(
    private readonly secrets: StandIns,
    private readonly packages: readonly BuiltPackage[] = [],
  ) {}

  get notes(): string[] {
    const [standIns, rebuilt] = [[...this.standIns].join(', '), [...this.rebuilt].join(', ')];
    return [
      standIns &&
        `Uploads are never stored, so a stand-in without code was sent for ${standIns}. --packages DIR gives the real ones.`,
      rebuilt && `The archive of --packages was sent for ${rebuilt}, although the client's had other bytes.`,
    ].filter(Boolean);
  }

  filled(request: HttpRequest): HttpRequest {
    if (!holdsSummary(request)) return request;
    const name = uploadedFileName(request) ?? `the body of ${request.method} ${request.path}`;
    return withSummariesFilled(request, (summary) => this.contentFor(summary, name));
  }

  private contentFor({ bytes, sha256: hash, descriptor }: Summary, name: string): Uint8Array {
    const same = this.packages.find(({ content }) => content.length === bytes && sha256(content) === hash);
    if (same) return same.content;
    const namesake = descriptor && this.packages.find(({ fileName }) => fileName === name);
    (namesake ? this.rebuilt : this.standIns).add(name);
    if (namesake) return namesake.content;
    return descriptor ? archiveAround(this.secrets.fill(descriptor)) : Buffer.alloc(Math.min(bytes, LARGEST_REQUEST));
  }
}
