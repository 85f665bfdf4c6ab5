import type { HttpResponse } from './exchange.js';

/** The cookies of one client of one server, so their domains and paths need no matching. */
export class CookieJar {
  private readonly cookies = new Map<string, string>();

  store({ headers }: HttpResponse): void {
    for (const line of [headers['set-cookie'] ?? []].flat()) {
      const [, name, value] = /^\s*([^=;\s]+)=([^;]*)/.exec(line) ?? [];
      if (name && value) this.cookies.set(name, value);
      else if (name) this.cookies.delete(name);
    }
  }

  get values(): string[] {
    return [...this.cookies.values()];
  }

  get header(): string {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }
}
