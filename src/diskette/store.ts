import type { Mount, Volume } from './volume.ts';

/** Where a host keeps the diskettes: values that survive a structured clone, by key. */
export interface Store {
  entries(): Promise<Iterable<readonly [string, unknown]>>;
  /**
   * All of the changes or none, resolving only once they are durable. Undefined deletes a key. `owed` is what the
   * program is about to print, for a store that can outlast its host to keep in the same transaction.
   */
  commit(changes: ReadonlyMap<string, unknown>, owed?: readonly object[]): Promise<void>;
}

/** A mount that hands what a write owes the printer on to its store. One with no store has no need to. */
export interface OwingMount extends Mount {
  write(volume: Volume, owed?: readonly object[]): Promise<void>;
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
