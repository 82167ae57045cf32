// The intern table. Entries are listed in the order of their making, which is kind to the collector and the cache, and
// found through an index with linear probing. An entry of a collected value stays until a sweep, which is far cheaper
// than a finalizer for each value.

const LEAST_SLOTS = 256;

let references: WeakRef<object>[] = [];
let hashes: number[] = [];
/** Two words for each slot: a hash, or 0 if the slot is free, and the number of its entry. At most half full. */
let index = new Int32Array(LEAST_SLOTS * 2);
let collections: FinalizationRegistry<undefined> | undefined;

/** The living value with this hash that `holds` the given contents. */
export function find<Contents>(
  hash: number,
  holds: (candidate: object, contents: Contents) => boolean,
  contents: Contents,
): object | undefined {
  const mask = index.length - 1;
  for (let at = (hash << 1) & mask; index[at] !== 0; at = (at + 2) & mask) {
    const candidate = index[at] === hash && references[index[at + 1]!]!.deref();
    if (candidate && holds(candidate, contents)) return candidate;
  }
  return undefined;
}

/** Freezes and enters a value that `find` did not find. */
export function add(hash: number, value: object): object {
  if (!collections) awaitCollection();
  if (references.length * 4 >= index.length) {
    if (isWorthSweeping()) sweep();
    else reindex(references, hashes);
  }
  const entry = references.push(new WeakRef(Object.freeze(value))) - 1;
  hashes[entry] = hash;
  place(index, hash, entry);
  return value;
}

function place(slots: Int32Array, hash: number, entry: number): void {
  const mask = slots.length - 1;
  let at = (hash << 1) & mask;
  while (slots[at] !== 0) at = (at + 2) & mask;
  slots[at] = hash;
  slots[at + 1] = entry;
}

/** Changes nothing until the new index is whole: a stack overflow in the user's recursion can strike in here. */
function reindex(newReferences: WeakRef<object>[], newHashes: number[]): void {
  let slots = LEAST_SLOTS;
  while (slots < newHashes.length * 3) slots *= 2;
  const newIndex = new Int32Array(slots * 2);
  for (let entry = 0; entry < newHashes.length; entry++) place(newIndex, newHashes[entry]!, entry);
  references = newReferences;
  hashes = newHashes;
  index = newIndex;
}

/** Whether over a quarter of the entries are dead. Hashes are random, so the first slots are a fair sample. */
function isWorthSweeping(): boolean {
  let balance = 0;
  for (let at = 0; at < LEAST_SLOTS * 2; at += 2) {
    if (index[at] !== 0) balance += references[index[at + 1]!]!.deref() ? -1 : 3;
  }
  return balance > 0;
}

function sweep(): void {
  const living: WeakRef<object>[] = [];
  const livingHashes: number[] = [];
  references.forEach((reference, entry) => {
    if (!reference.deref()) return;
    living.push(reference);
    livingHashes.push(hashes[entry]!);
  });
  reindex(living, livingHashes);
}

/** An object that nothing references tells when the collector has run, so that an idle program's table shrinks too. */
function awaitCollection(): void {
  collections ??= new FinalizationRegistry(() => {
    awaitCollection();
    if (isWorthSweeping()) sweep();
  });
  collections.register({}, undefined);
}
