// No browser has AsyncLocalStorage, and no library can add it in
// full. This is its synchronous half, enough for Snapshot.
globalThis.AsyncLocalStorage = class {
  #store;

  getStore() {
    return this.#store;
  }

  run(store, callback) {
    const outer = this.#store;
    this.#store = store;
    try {
      return callback();
    } finally {
      this.#store = outer;
    }
  }
};
