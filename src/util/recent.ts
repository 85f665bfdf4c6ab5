/** Keeps up to `size` results, then starts over. Only for results that nobody changes. */
export class Recent<T, Key = string> {
  private readonly results = new Map<Key, T>();

  constructor(private readonly size: number) {}

  of(key: Key, compute: () => T): T {
    if (this.results.has(key)) return this.results.get(key) as T;
    const result = compute();
    if (this.results.size >= this.size) this.results.clear();
    this.results.set(key, result);
    return result;
  }
}
