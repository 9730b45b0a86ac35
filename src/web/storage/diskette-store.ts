import { entries, promisifyRequest, set } from 'idb-keyval';
import type { Store } from '../../diskette/store.ts';
import { causeOf, strictStore } from './database.ts';

const DATABASE = 'datamaster-diskettes';
const WRITER_KEY = 'writer';

/**
 * Opening makes this tab the writer. Each transaction looks at who is, so a tab that has not yet heard that it lost the
 * lock still cannot write.
 */
export async function openDisketteStore(): Promise<Store> {
  const useStore = strictStore(DATABASE);
  const writer = crypto.getRandomValues(new Uint32Array(4)).join('-');
  // With the storage full, the diskettes must still open so that they can be exported.
  let claimed = await set(WRITER_KEY, writer, useStore).then(
    () => true,
    () => false,
  );
  return {
    entries: () => entries<string, unknown>(useStore),
    async commit(changes) {
      try {
        await useStore('readwrite', async (store) => {
          const present: unknown = await promisifyRequest(store.get(WRITER_KEY));
          if (claimed && present !== undefined && present !== writer)
            throw new Error('another tab has taken over the diskettes');
          if (claimed && present === undefined) throw new Error("the browser's storage has been cleared");
          store.put(writer, WRITER_KEY);
          for (const [key, value] of changes) {
            if (value === undefined) store.delete(key);
            else store.put(value, key);
          }
          await promisifyRequest(store.transaction);
        });
        claimed = true;
      } catch (error) {
        throw new Error(causeOf(error), { cause: error });
      }
    },
  };
}
