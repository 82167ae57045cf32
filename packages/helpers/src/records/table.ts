// The intern table. Entries are listed in the order of their making, which is kind to the collector and the cache, and
// found through an index with linear probing. An entry of a collected value stays until a sweep, which is far cheaper
// than a finalizer for each value.

const LEAST_SLOTS = 256;

let references: WeakRef<object>[] = [];
/** The hash of each entry. It has room for half as many as there are slots. */
let hashes = new Int32Array(LEAST_SLOTS / 2);
/** A slot is 0, or an entry's number plus 1. The bits above those of a slot's own number are from the entry's hash. */
let index = new Int32Array(LEAST_SLOTS);
let collections: FinalizationRegistry<undefined> | undefined;

/** The living value that `holds` the given contents. A candidate's hash has at least the sign of this one. */
export function find<Contents>(
  hash: number,
  holds: (candidate: object, contents: Contents) => boolean,
  contents: Contents,
): object | undefined {
  const mask = index.length - 1;
  for (let at = hash & mask; index[at]; at = (at + 1) & mask) {
    const slot = index[at]!;
    if ((slot & ~mask) !== (hash & ~mask)) continue;
    const candidate = valueIn(slot);
    if (candidate && holds(candidate, contents)) return candidate;
  }
  return undefined;
}

function valueIn(slot: number): object | undefined {
  return references[(slot & (index.length - 1)) - 1]!.deref();
}

/** Freezes and enters a value that `find` did not find. */
export function add(hash: number, value: object): object {
  if (!collections) awaitCollection();
  if (references.length === hashes.length) {
    if (isWorthSweeping()) sweep();
    else reindex(references, hashes);
  }
  const reference = new WeakRef(Object.freeze(value));
  // No call follows this one, so a stack overflow cannot leave half an entry.
  place(index, hash, references.length);
  hashes[references.length] = hash;
  references[references.length] = reference;
  return value;
}

function place(slots: Int32Array, hash: number, entry: number): void {
  const mask = slots.length - 1;
  let at = hash & mask;
  while (slots[at]) at = (at + 1) & mask;
  slots[at] = (hash & ~mask) | (entry + 1);
}

/** Changes nothing until the new index is whole: a stack overflow in the user's recursion can strike in here. */
function reindex(kept: WeakRef<object>[], keptHashes: ArrayLike<number>): void {
  let slots = LEAST_SLOTS;
  while (slots < kept.length * 6) slots *= 2;
  const newIndex = new Int32Array(slots);
  const newHashes = new Int32Array(slots / 2);
  for (let entry = 0; entry < kept.length; entry++) {
    newHashes[entry] = keptHashes[entry]!;
    place(newIndex, keptHashes[entry]!, entry);
  }
  references = kept;
  hashes = newHashes;
  index = newIndex;
}

/** Whether over a quarter of the entries are dead. Hashes are random, so the first slots are a fair sample. */
function isWorthSweeping(): boolean {
  let sampled = 0;
  let dead = 0;
  for (const slot of index.subarray(0, LEAST_SLOTS)) {
    if (slot === 0) continue;
    sampled++;
    if (!valueIn(slot)) dead++;
  }
  return dead > sampled / 4;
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
