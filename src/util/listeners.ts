/** The listeners of a store that lives outside React. */
export class Listeners {
  private readonly all = new Set<() => void>();

  /** Adds a listener, and returns the function that removes it. It can be passed to `useSyncExternalStore` unbound. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.all.add(listener);
    return () => this.all.delete(listener);
  };

  notify(): void {
    for (const listener of this.all) listener();
  }
}
