/** Seeded programs with nested spreads, and plain data to run them on. */
function generator(seed) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const chance = (odds) => random() < odds;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (most, make) => Array.from({ length: Math.floor(random() * (most + 1)) }, make);

  // Containers are under `a` and `b`, and numbers under `n` and `m`. The keys `j` and `k` name a container.
  const containerKey = () => pick(["a", "a", "b", "b", '"a"', "[k]", "[key.j]"]);
  const access = (object, key, mark) =>
    /^\w/.test(key) ? object + (mark || ".") + key : object + mark + (key[0] === "[" ? key : `[${key}]`);

  /** One of the ways to read the path `keys`. */
  function read(keys) {
    return keys.reduce((object, key) => {
      const way = pick(["", "", "", "?.", "?.", "||"]);
      return way === "||" ? access(`(${object} ${pick(["||", "??"])} {})`, key, "") : access(object, key, way);
    }, "s");
  }

  function value(keys, key) {
    const old = () => read([...keys, key]);
    return pick([
      () => "1",
      () => "n",
      () => `${old()} + 1`,
      () => `(${old()} ?? 0) + n`,
      () => `[${old()}, ${old()}]`,
      () => `flag ? ${old()} : 0`,
      () => `${old()}?.toFixed`,
      () => `[1].map(() => ${old()})`,
      () => read([...keys, pick(["n", "m", "a"])]),
      () => `log(${Math.floor(random() * 100)})`,
      () => `${effect(keys)} + ${old()}`,
      () => effect(keys),
    ])();
  }

  const effect = (keys) => pick([`poke(${read(keys)})`, "(s = other, 1)", '(k = "b", 2)', "poke(s)"]);

  function entry(keys, constants) {
    if (keys.length < 3 && chance(0.45)) return nest(keys, constants);
    if (chance(0.25)) return pick(["n", "m", "...other", "[k]: { n }", "a: { m }", "/* note */ n: 5"]);
    const key = pick(["n", "m"]);
    return `${key}: ${value(keys, key)}`;
  }

  function nest(keys, constants) {
    const key = containerKey();
    const inner = [...keys, key];
    let source = read(chance(0.95) ? inner : [...keys, containerKey()]) + pick(["", "", " || {}", " ?? {}"]);
    if (chance(0.2)) source = `c${constants.push(source) - 1}`;
    const entries = [entry(inner, constants), ...some(1, () => entry(inner, constants))];
    return `${key}: { ${[`...${source}`, ...entries].join(pick([", ", ",\n"]))} }`;
  }

  function program() {
    const constants = [];
    const before = chance(0.1) ? [pick(["...other", "a: { m }"])] : [];
    const between = chance(0.3) ? [entry([], constants)] : [];
    const entries = [...before, "...s", ...between, nest([], constants), ...some(1, () => entry([], constants))];
    const statements = constants.map((source, at) => `const c${at} = ${source};`);
    if (chance(0.15)) statements.push(`${effect([])};`);
    return `(s, other, { k, key, flag, n, m, log, poke }) => { ${statements.join(" ")} return { ${entries.join(", ")} }; }`;
  }

  function data(depth = 0) {
    const keys = ["a", "b", "n", "m"].filter(() => chance(0.85)).sort(() => random() - 0.5);
    const container = () => (depth > 3 || chance(0.12) ? pick([null, undefined, {}]) : data(depth + 1));
    return Object.fromEntries(keys.map((key) => [key, key < "c" ? container() : pick([0, 1, 7, null])]));
  }

  const input = () => ({ s: data(), other: data(2), k: pick(["a", "b", "c"]), j: pick(["a", "b"]), flag: chance(0.5) });
  return { program, input };
}

module.exports = { generator };
