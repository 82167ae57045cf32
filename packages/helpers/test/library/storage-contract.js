/**
 * What `std:kv-storage` does on every host. Each check gets an empty `area`, and gives pairs of actual and expected
 * values. It may be sent to a browser as text, so it uses nothing but its argument.
 */
module.exports = {
  async "keeps structured-clone values"({ area }) {
    const value = { at: new Date(5), map: new Map([[1n, new Set([/a/g])]]), bytes: Uint16Array.of(7), none: null };
    value.self = value;
    await area.set("key", value);
    const { at, map, bytes, none, self } = await area.get("key");
    return [
      [at.getTime(), 5],
      [String([...map.get(1n)]), "/a/g"],
      [
        [bytes[0], bytes.buffer.byteLength],
        [7, 2],
      ],
      [none, null],
      [self.self === self, true],
    ];
  },

  async "gives records and tuples back as the same values"({ area, Record, Tuple }) {
    const point = Record({ at: Tuple(1, undefined, Record({})), ["__proto__"]: 2 });
    const lookalike = { "demerara/immutables": 1, value: 2 };
    await area.set(Tuple("a", 1), point);
    await area.set("nested", { list: [point], map: new Map([[point, new Set([Tuple()])]]) });
    await area.set("lookalike", lookalike);
    const { list, map } = await area.get("nested");
    return [
      [
        [(await area.get(["a", 1])) === point, list[0] === point, map.get(point).has(Tuple())],
        [true, true, true],
      ],
      [await area.get("lookalike"), lookalike],
    ];
  },

  async "keeps every kind of key apart, in order"({ area }) {
    const strings = ["", "../x", "1", "A", "a", "a\nb", "x".repeat(5000), "\ud800", "\ud801"];
    const keys = [-Infinity, 0, 2, 10, new Date(1), ...strings, Uint8Array.of(1), Uint8Array.of(1, 0), [], [1], ["1"]];
    for (const [index, key] of [...keys.entries()].reverse()) await area.set(key, index);
    const found = [];
    for await (const [key, value] of area) found.push(value, await area.get(key));
    return [
      [found, keys.flatMap((_, index) => [index, index])],
      [await area.get(-0), 1],
    ];
  },

  async "refuses bad keys and values, and keeps the old value"({ area }) {
    const failure = (promise) => promise.then(String, (error) => error.name);
    const cycle = [];
    cycle.push(cycle);
    const keys = [undefined, null, true, NaN, {}, new Date(NaN), [null], cycle];
    await area.set("key", "old");
    return [
      [await Promise.all(keys.map((key) => failure(area.get(key)))), keys.map(() => "DataError")],
      [await failure(area.set("key", { run() {} })), "DataCloneError"],
      [await area.get("key"), "old"],
    ];
  },

  async "applies calls in order, with key and value as they were at the call"({ area, name, StorageArea }) {
    const [key, value] = [["key"], { count: 1 }];
    const pending = [area.set(key, "x".repeat(1e6)), area.clear(), new StorageArea(name).set(key, value)];
    key.push(0);
    value.count++;
    const found = await area.get(["key"]);
    await Promise.all(pending);
    return [[found, { count: 1 }]];
  },

  async "deletes by delete, undefined and clear, in one area only"({ area, name, StorageArea }) {
    const other = new StorageArea(name.toUpperCase());
    await area.delete("absent");
    await Promise.all([area.set("a", 1), area.set("b", 2), area.set("c", 0), other.set("c", 4)]);
    await Promise.all([area.delete("a"), area.set("b", undefined)]);
    const left = [];
    for await (const key of area.keys()) left.push(key);
    for await (const value of area.values()) left.push(value);
    await area.clear();
    return [
      [left, ["c", 0]],
      [
        [await area.get("c"), await other.get("c")],
        [undefined, 4],
      ],
    ];
  },

  async "iterates live"({ area }) {
    await Promise.all([10, 20, 30].map((key) => area.set(key, true)));
    const seen = [];
    for await (const key of area.keys()) {
      seen.push(key);
      if (key === 10) await Promise.all([area.set(5, true), area.set(15, true), area.delete(20), area.set(30, false)]);
    }
    return [[seen, [10, 15, 30]]];
  },
};
