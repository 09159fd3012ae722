const DATABASE = "res-sheet";
const STORE = "work";
const KEY = "current";
/** On a reload, the page that is closing may hold the lock a moment longer. */
const LOCK_WAIT_MS = 1000;

/** The browser's copy of the work. It is in IndexedDB, since localStorage stops at about 5 MB. */
export interface Store {
  read(): Promise<string | undefined>;
  /** `undefined` removes it. */
  write(work: string | undefined): Promise<void>;
}

function result<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export async function openStore(): Promise<Store> {
  const opening = indexedDB.open(DATABASE);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await result(opening);
  return {
    read: () => result(database.transaction(STORE).objectStore(STORE).get(KEY)),
    write: (work) =>
      new Promise((resolve, reject) => {
        const transaction = database.transaction(STORE, "readwrite");
        transaction.objectStore(STORE).put(work, KEY);
        transaction.oncomplete = () => resolve();
        transaction.onabort = () => reject(transaction.error);
        transaction.commit();
      }),
  };
}

/** Whether this tab is the one that may write the store. It stays so until it closes. */
export function claimStore(): Promise<boolean> {
  return new Promise((resolve) => {
    const holdForEver = (): Promise<never> => new Promise(() => resolve(true));
    navigator.locks
      .request(DATABASE, { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, holdForEver)
      .catch(() => resolve(false));
  });
}
