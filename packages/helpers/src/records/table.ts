// The intern table: open addressing with linear probing, at most half full. A hash of 0 marks a free slot.
// Entries of collected values stay until a sweep, which is far cheaper than a finalizer for each value.

const LEAST_SLOTS = 256;

let hashes = new Int32Array(LEAST_SLOTS);
let references = new Array<WeakRef<object> | undefined>(LEAST_SLOTS);
let entryCount = 0;
let collections: FinalizationRegistry<undefined> | undefined;

/** The living value with this hash that `holds` the given contents. */
export function find<Contents>(
  hash: number,
  holds: (candidate: object, contents: Contents) => boolean,
  contents: Contents,
): object | undefined {
  const mask = hashes.length - 1;
  for (let slot = hash & mask; hashes[slot] !== 0; slot = (slot + 1) & mask) {
    const candidate = hashes[slot] === hash && references[slot]?.deref();
    if (candidate && holds(candidate, contents)) return candidate;
  }
  return undefined;
}

/** Freezes and enters a value that `find` did not find. */
export function add(hash: number, value: object): object {
  if (!collections) awaitCollection();
  if (entryCount * 2 >= hashes.length) {
    if (isWorthSweeping()) sweep();
    else resize(hashes.length * 2);
  }
  place(hash, new WeakRef(Object.freeze(value)));
  entryCount++;
  return value;
}

function place(hash: number, reference: WeakRef<object>): void {
  const mask = hashes.length - 1;
  let slot = hash & mask;
  while (hashes[slot] !== 0) slot = (slot + 1) & mask;
  hashes[slot] = hash;
  references[slot] = reference;
}

function resize(slots: number): void {
  const oldHashes = hashes;
  const oldReferences = references;
  // Both are allocated before either is used, so running out of memory leaves the table as it was.
  [hashes, references] = [new Int32Array(slots), new Array(slots)];
  for (let slot = 0; slot < oldHashes.length; slot++) {
    const reference = oldReferences[slot];
    if (reference) place(oldHashes[slot]!, reference);
  }
}

/** Whether over a quarter of the entries are dead. Hashes are random, so the first slots are a fair sample. */
function isWorthSweeping(): boolean {
  let balance = 0;
  for (const reference of references.slice(0, LEAST_SLOTS)) if (reference) balance += reference.deref() ? -1 : 3;
  return balance > 0;
}

function sweep(): void {
  references.forEach((reference, slot) => {
    if (!reference || reference.deref()) return;
    references[slot] = undefined;
    entryCount--;
  });
  let slots = LEAST_SLOTS;
  while (slots < entryCount * 3) slots *= 2;
  resize(slots);
}

/** An object that nothing references tells when the collector has run, so that an idle program's table shrinks too. */
function awaitCollection(): void {
  collections ??= new FinalizationRegistry(() => {
    if (isWorthSweeping()) sweep();
    awaitCollection();
  });
  collections.register({}, undefined);
}
