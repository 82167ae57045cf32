// Each workload is an expression of `i`, written for Demerara and as Babel 7 compiled it for the polyfill.

const tuple = (items) => ({ demerara: `#[${items}]`, polyfill: `Tuple(${items})` });
const record = (fields) => ({ demerara: `#{ ${fields} }`, polyfill: `Record({ ${fields} })` });

export const ORDINARY = {
  "record of 3": record('id: i, name: "item", done: false'),
  "record of 8": record('id: i, kind: "row", x: 1, y: 2, width: 3, height: 4, label: null, shown: true'),
  "tuple of 3": tuple("i % 640, Math.floor(i / 640), 0"),
  "record with a tuple": {
    demerara: "#{ id: i, at: #[i, 0] }",
    polyfill: "Record({ id: i, at: Tuple(i, 0) })",
  },
};

/** Inputs that defeat a weak hash function. */
export const AWKWARD = {
  "sequential integers": tuple("i, i + 1, i + 2"),
  floats: tuple("i / 1024, i * 0.1, 0.5"),
  "200-character strings with one prefix": {
    ...tuple("names[i & 1023], i >> 10"),
    atMost: 0.2,
    setUp: 'const names = Array.from({ length: 1024 }, (_, n) => String(n).padStart(200, "prefix/"));',
  },
  "200-character strings, each made anew": {
    ...tuple("prefix + i"),
    atMost: 0.2,
    setUp: 'const prefix = "-".repeat(195);',
  },
  "permutations of 11": {
    ...tuple("...permutation(i)"),
    setUp: `function permutation(rank) {
      const items = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
      for (let left = items.length; left > 1; rank = Math.floor(rank / left--)) {
        const [last, other] = [left - 1, rank % left];
        [items[last], items[other]] = [items[other], items[last]];
      }
      return items;
    }`,
  },
  "symbols with one description": {
    ...tuple("symbols[i & 4095], symbols[(i >> 12) & 4095]"),
    atMost: 0.2,
    setUp: 'const symbols = Array.from({ length: 4096 }, () => Symbol("key"));',
  },
};

/** A reducer's update of one item among `length`, with each result fed back in. */
export function deepUpdate(length) {
  return {
    setUp: `let state = Record({
      title: "Stock",
      owner: Record({ name: "depot" }),
      items: Tuple.from({ length: ${length} }, (_, id) => Record({ id, count: -1 })),
    });`,
    demerara: "(state = #{ ...state, items[1].count: i })",
    polyfill: "(state = Record({ ...state, items: state.items.with(1, Record({ ...state.items[1], count: i })) }))",
  };
}

/** Large values, each as the source of a function of its size and of a number that makes it new. */
export const GROWING = {
  "A tuple of a million items": {
    size: 1_000_000,
    make: "(size, i) => #[i, ...new Array(size - 1).fill(0)]",
  },
  "A record nested 10,000 deep, built in a loop": {
    size: 10_000,
    make: "(size, inner) => { while (size-- > 0) inner = #{ inner }; return inner; }",
  },
};
