/** Where a host keeps the diskettes: values that survive a structured clone, by key. */
export interface Store {
  entries(): Promise<Iterable<readonly [string, unknown]>>;
  /** All of the changes or none, resolving only once they are durable. Undefined deletes a key. */
  commit(changes: ReadonlyMap<string, unknown>): Promise<void>;
}

export function memoryStore(): Store {
  const values = new Map<string, unknown>();
  return {
    entries: () => Promise.resolve(new Map(values)),
    commit(changes) {
      for (const [key, value] of changes) {
        if (value === undefined) values.delete(key);
        else values.set(key, value);
      }
      return Promise.resolve();
    },
  };
}
