import { isOwnName } from '../../own-names.js';
import type { Fields, Step } from '../step.js';

const SITE_PROPERTY = /^\/site\/[^/]+\/property\/[^/]+$/;
const PLATFORM_PROPERTY = /^\/platform\/property\/[^/]+$/;

/** appNG makes a deleted default property again: a site's when the site is next read, and the platform's at a reload. */
export class RestoredDefaults {
  private readonly created = new Set<string>();
  private lastReload = 0;

  noteStep({ operation, number }: Step): void {
    if (operation === 'POST /platform/reload') this.lastReload = number;
  }

  noteCreated(path: string): void {
    this.created.add(path);
  }

  /** Whether what shows at `path` after its `deletion` can be such a property. */
  explain(path: string, fields: Fields, deletion: Step): boolean {
    if (this.created.has(path) || isOwnName(String(fields.name))) return false;
    if (!fields.clob && fields.value !== fields.defaultValue) return false;
    return SITE_PROPERTY.test(path) || (PLATFORM_PROPERTY.test(path) && this.lastReload > deletion.number);
  }
}
