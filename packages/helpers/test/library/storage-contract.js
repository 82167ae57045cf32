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

  async "refuses what would come back with less, at any depth, and keeps the old value"({ area, Temporal }) {
    // From text, so that no compiler changes the classes.
    const hidden = new Function(`
      const [states, KEY] = [new WeakMap(), Symbol("key")];
      const stateOf = (object) => states.get(object);
      const keep = (object) => (states.set(object, { n: 1 }), object);
      return {
        privateField: new (class { name = "a"; #n = 1; n() { return this.#n; } })(),
        inheritedField: new (class extends (class { #n; }) { name = "a"; })(),
        fieldOfMap: new (class extends Map { #n = 1; })(),
        weakMap: keep(new (class { name = "a"; n() { return states.get(this); } })()),
        weakMapByGetter: keep(new (class { name = "a"; get n() { return stateOf(this).n; } })()),
        weakMapByMethod: keep(new (class { n() { return stateOf(this).n; } })()),
        symbolKey: { [KEY]: 1 },
      };`)();
    const values = {
      ...hidden,
      date: Temporal.PlainDate.from("2027-01-02"),
      duration: Temporal.Duration.from("PT1H"),
      url: new URL("file:///a"),
      headers: new Headers({ a: "b" }),
      locale: new Intl.Locale("fi"),
      iterator: [1].values(),
      weakRef: new WeakRef(area),
      notEnumerable: Object.defineProperty({}, "n", { value: 1 }),
      inherited: Object.create({ n: 1 }),
      errorCode: Object.assign(new Error("a"), { code: 1 }),
      errorName: Object.assign(new Error("a"), { name: "Other" }),
      aggregate: new AggregateError([1]),
      labelledMap: Object.assign(new Map(), { n: 1 }),
      labelledBytes: Object.assign(Uint8Array.of(1), { n: 1 }),
      usedRegExp: Object.assign(/a/g, { lastIndex: 1 }),
      notAMap: Object.create(Map.prototype),
    };
    const holders = [
      (part) => part,
      (part) => [new Map([[part, 1]])],
      (part) => new Set([new Error("a", { cause: part })]),
      (part) => Object.defineProperty({}, "part", { get: () => part, enumerable: true }),
    ];
    await area.set("key", "old");
    const notRefused = [];
    for (const [name, part] of Object.entries(values)) {
      for (const hold of holders) {
        const failure = await area.set("key", hold(part)).catch((error) => error);
        if (failure?.name !== "DataCloneError") notRefused.push(`${name} in ${hold}: ${failure}`);
      }
    }
    return [
      [notRefused, []],
      [await area.get("key"), "old"],
    ];
  },

  async "keeps the data of instances, errors, getters and views"({ area, Tuple }) {
    const Point = new Function(`return class Point {
      static #made = 0;
      x = 3;
      colour = "#fff";
      #double() { return this.x * 2; }
      get doubled() { return this.#double(); }
      get [Symbol.toStringTag]() { return "Point"; }
    }`)();
    const error = new RangeError("far");
    error.cause = { error };
    const { buffer } = Uint8Array.of(1, 2, 3, 4);
    const sparse = Object.assign(new Array(3), { 1: -0, note: "a" });
    let reads = 0;
    const lazy = Object.defineProperty({}, "at", { get: () => Tuple(++reads), enumerable: true });
    const views = [new Uint8Array(buffer, 1, 2), new DataView(buffer, 2)];
    await area.set("key", { point: new Point(), error, views, sparse, lazy, boxed: Object("ab") });
    const found = await area.get("key");
    return [
      [found.point, { x: 3, colour: "#fff" }],
      [
        [found.error instanceof RangeError, found.error.message, found.error.cause.error === found.error],
        [true, "far", true],
      ],
      [
        [...found.views[0], found.views[1].getUint8(1), found.views[0].buffer === found.views[1].buffer],
        [2, 3, 4, true],
      ],
      [
        [found.sparse.length, Object.entries(found.sparse)],
        [3, Object.entries(sparse)],
      ],
      [
        [found.lazy.at === Tuple(1), `${found.boxed}`],
        [true, "ab"],
      ],
    ];
  },

  async "keeps values of any depth"({ area, Record }) {
    const pairs = [];
    for (const depth of [255, 257, 2500, 10_000]) {
      let [list, record, map] = [{}, null, null];
      for (let n = 0; n < depth; n++) {
        list = list.previous = { next: list };
        record = Record({ record });
        map = new Map([[map, n]]);
      }
      await area.set("key", { list, record, map });
      const found = await area.get("key");
      let [links, maps] = [0, 0];
      for (let at = found.list; at.next?.previous === at; at = at.next) links++;
      for (let at = found.map; at; [at] = at.keys()) maps++;
      pairs.push([
        [links, maps, found.record === record],
        [depth, depth, true],
      ]);
    }
    return pairs;
  },

  async "gives values of the caller's realm"({ area, Tuple }) {
    const values = [
      new Date(1),
      new Map(),
      new Set(),
      /a/,
      new TypeError("a"),
      [],
      Int16Array.of(1),
      new ArrayBuffer(1),
    ];
    const strangers = [];
    for (const value of values) {
      await Promise.all([area.set("alone", value), area.set("beside", [value, Tuple()])]);
      const found = [await area.get("alone"), (await area.get("beside"))[0]];
      if (!found.every((copy) => copy instanceof value.constructor)) strangers.push(value.constructor.name);
    }
    return [[strangers, []]];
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
