/** Keeps up to `size` results, then starts over. Only for results that nobody changes. */
export class Recent<T> {
  private readonly results = new Map<string, T>();

  constructor(private readonly size: number) {}

  of(key: string, compute: () => T): T {
    if (this.results.has(key)) return this.results.get(key) as T;
    const result = compute();
    if (this.results.size >= this.size) this.results.clear();
    this.results.set(key, result);
    return result;
  }
}
