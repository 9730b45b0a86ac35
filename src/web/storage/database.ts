import { promisifyRequest, type UseStore } from 'idb-keyval';

const STORE = 'entries';
/** What a connection gives once the browser has closed it without a word, as iOS does to a page in the background. */
const CONNECTION_LOST = ['InvalidStateError', 'UnknownError'];

const nameOf = (error: unknown): string => (error as Partial<Error> | null | undefined)?.name ?? '';

/** One connection, opened when it is wanted, and again whenever it has failed or been closed. */
class Connection {
  private opening: Promise<IDBDatabase> | undefined;

  constructor(private readonly name: string) {}

  database(): Promise<IDBDatabase> {
    const opening = (this.opening ??= this.open().then(
      (database) => {
        // Another tab that wants to upgrade or delete the database waits for as long as this one holds it.
        database.onclose = database.onversionchange = () => this.drop(opening);
        return database;
      },
      (error: unknown) => {
        this.opening = undefined;
        throw error;
      },
    ));
    return opening;
  }

  /** Transactions that have begun on it still finish. */
  drop(opening: Promise<IDBDatabase>): void {
    if (this.opening === opening) this.opening = undefined;
    opening.then((database) => database.close(), ignore);
  }

  private async open(): Promise<IDBDatabase> {
    const request = indexedDB.open(this.name);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    return promisifyRequest(request);
  }
}

const ignore = (): void => undefined;

async function transact<Result>(
  database: IDBDatabase,
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Result | PromiseLike<Result>,
): Promise<Result> {
  const transaction = database.transaction(STORE, mode, { durability: 'strict' });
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
}

/**
 * idb-keyval's own store asks for no durability, and commits the earlier writes when a later one throws. Work that
 * meets a lost connection is done again on a new one, so it must be safe to repeat.
 */
export function strictStore(name: string): UseStore {
  const connection = new Connection(name);
  return async (mode, work) => {
    const opening = connection.database();
    try {
      return await transact(await opening, mode, work);
    } catch (error) {
      if (!CONNECTION_LOST.includes(nameOf(error))) throw error;
      connection.drop(opening);
      return transact(await connection.database(), mode, work);
    }
  };
}

export function causeOf(error: unknown): string {
  if (nameOf(error) === 'QuotaExceededError') return "the browser's storage is full";
  return ((error as Partial<Error> | null | undefined)?.message ?? '') || 'the browser refused the write';
}
