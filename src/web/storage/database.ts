import { promisifyRequest, type UseStore } from 'idb-keyval';

const STORE = 'entries';

/** idb-keyval's own store asks for no durability, and commits the earlier writes when a later one throws. */
export function strictStore(name: string): UseStore {
  let opening: Promise<IDBDatabase> | undefined;
  const open = async (): Promise<IDBDatabase> => {
    const request = indexedDB.open(name);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const database = await promisifyRequest(request);
    // Safari drops a connection that has been idle.
    database.onclose = () => (opening = undefined);
    return database;
  };
  return async (mode, work) => {
    const transaction = (await (opening ??= open())).transaction(STORE, mode, { durability: 'strict' });
    try {
      return await work(transaction.objectStore(STORE));
    } catch (error) {
      try {
        transaction.abort();
      } catch {
        // It has aborted by itself.
      }
      throw error;
    }
  };
}

export function causeOf(error: unknown): string {
  const { name, message } = (error ?? {}) as Partial<Error>;
  return name === 'QuotaExceededError'
    ? "the browser's storage is full"
    : (message ?? '') || 'the browser refused the write';
}
