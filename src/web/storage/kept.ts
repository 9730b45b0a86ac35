// Work in progress that should outlast a reload: any value that survives a structured clone, under a name.
import { del, get, keys, set } from 'idb-keyval';
import { causeOf, strictStore } from './database.ts';

const useStore = strictStore('datamaster-kept');

export interface Kept<Value> {
  /** Undefined if nothing is kept, or the browser has no storage. */
  read(): Promise<Value | undefined>;
  /** Resolves once this value or a later one is stored, and rejects with the cause in plain words. */
  write(value: Value): Promise<void>;
  clear(): Promise<void>;
}

/** The names whose latest value is not in the database. While there are any, the browser asks before it leaves. */
const unstored = new Set<string>();

function askFirst(event: Event): void {
  event.preventDefault();
}

function noteStored(name: string, isStored: boolean): void {
  if (isStored) unstored.delete(name);
  else unstored.add(name);
  if (unstored.size > 0) addEventListener('beforeunload', askFirst);
  else removeEventListener('beforeunload', askFirst);
}

export function kept<Value>(name: string): Kept<Value> {
  let latest: { value: Value | undefined } | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let nextWrite: Promise<void> | undefined;

  async function storeLatest(): Promise<void> {
    const storing = latest;
    nextWrite = undefined;
    try {
      await (storing?.value === undefined ? del(name, useStore) : set(name, storing.value, useStore));
    } catch (error) {
      throw new Error(causeOf(error), { cause: error });
    }
    if (latest === storing) noteStored(name, true);
  }

  /** Values that come while one is being stored wait, and only the last of them is written. */
  function store(value: Value | undefined): Promise<void> {
    latest = { value };
    noteStored(name, value === undefined);
    nextWrite ??= queue.then(storeLatest);
    queue = nextWrite.catch(() => undefined);
    return nextWrite;
  }

  return {
    read: async () => (latest ? latest.value : get<Value>(name, useStore).catch(() => undefined)),
    write: store,
    clear: () => store(undefined).catch(() => undefined),
  };
}

/** For things of which there may be several, as one for each tab. */
export async function namesKept(prefix: string): Promise<string[]> {
  const names = await keys<string>(useStore).catch(() => []);
  return names.filter((name) => name.startsWith(prefix));
}
