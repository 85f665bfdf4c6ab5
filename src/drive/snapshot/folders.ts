import { SERVER_HOME } from '../../connect/mask/placeholders.js';
import { REPOSITORY_FOLDERS } from '../../connect/server/tomcat/layout.js';

/** Those before it are for scenarios. */
const FIRST = 100;

/** Gives each repository of another server an empty folder on one that the harness started. */
export class Folders {
  /** By the URI on the other server. */
  readonly given = new Map<string, string>();

  of(uri: string): string {
    const index = FIRST + (this.given.size % (REPOSITORY_FOLDERS - FIRST));
    const folder = this.given.get(uri) ?? `file:${SERVER_HOME}/repositories/${index}`;
    this.given.set(uri, folder);
    return folder;
  }
}
