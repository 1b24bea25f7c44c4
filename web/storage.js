// @ts-check
// The remembered project: one file in IndexedDB. Each function rejects where storage is blocked or full.

// Two copies of the site on one origin each have their own.
const DATABASE = `sunfade ${new URL("..", import.meta.url).pathname}`;
const STORE = "project";
const KEY = "file";

/**
 * @param {boolean} create Whether to make the database. Merely looking leaves nothing on the device.
 * @returns {Promise<IDBDatabase | undefined>}
 */
function open(create) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => (create ? request.result.createObjectStore(STORE) : request.transaction?.abort());
    request.onsuccess = () => resolve(request.result);
    request.onerror = (event) => {
      event.preventDefault();
      if (!create && request.error?.name === "AbortError") resolve(undefined);
      else reject(request.error);
    };
  });
}

/**
 * Runs one transaction, which happens wholly or not at all.
 * @param {IDBDatabase} database
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest} act
 * @returns {Promise<unknown>}
 */
function transact(database, mode, act) {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/** The remembered project, if there is one. */
export async function recall() {
  const database = await open(false);
  return database && transact(database, "readonly", (store) => store.get(KEY));
}

/**
 * Stores the project in place of the one before.
 * @param {File} file
 * @param {boolean} first Whether the owner has just asked for it. Otherwise a project that was forgotten, perhaps in
 *   another tab, stays forgotten.
 * @returns {Promise<boolean>} Whether it was stored.
 */
export async function remember(file, first) {
  const database = await open(first);
  if (database) await transact(database, "readwrite", (store) => store.put(file, KEY));
  return Boolean(database);
}

/** @returns {Promise<void>} */
export function forget() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.deleteDatabase(DATABASE);
    request.onsuccess = () => resolve();
    request.onerror = () => reject(request.error);
  });
}
