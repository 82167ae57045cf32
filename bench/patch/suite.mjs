import { againstTarget, ratioOf, showTime } from "../harness/tables.mjs";

/** Each state is lists within lists, of these lengths, with 100,000 objects at the bottom. */
const SHAPES = {
  "5 levels of 10": [10, 10, 10, 10, 10],
  "100 lists of 1,000": [100, 1000],
  "one list of 100,000": [100_000],
};

/** Each `update` sets `path` in `state` to `value`, and gives the next state and the patch. */
const CONTENDERS = {
  Demerara: {
    imports: 'import { diff } from "js:patch";',
    update: (path) => `const next = { ...state, ${path}: value }; return [next, diff(state, next)];`,
  },
  Immer: {
    imports: 'import { enablePatches, produceWithPatches } from "immer"; enablePatches();',
    update: (path) => `return produceWithPatches(state, (draft) => { draft.${path} = value; });`,
  },
  // It gets the same update by deep paths, so that `compare` can skip what is shared.
  "fast-json-patch": {
    imports: 'import jsonPatch from "fast-json-patch";',
    update: (path) => `const next = { ...state, ${path}: value }; return [next, jsonPatch.compare(state, next)];`,
  },
};
const NAMES = Object.keys(CONTENDERS);

export default async function (bench) {
  const rows = [];
  for (const [shape, lengths] of Object.entries(SHAPES).filter(([name]) => bench.wants(name))) {
    const files = NAMES.map((name) => [name, { file: bench.compile(`${name}.mjs`, write(CONTENDERS[name], lengths)) }]);
    const times = await bench.compare(Object.fromEntries(files), { warmUpMs: 500, rounds: 21 });
    const ratio = Math.max(...NAMES.slice(1).map((name) => ratioOf(times.Demerara, times[name])));
    rows.push([shape, ...NAMES.map((name) => showTime(times[name])), ...againstTarget(ratio, { atMost: 1 })]);
  }
  const caption = "One change among 100,000 objects, from the update to the patch.";
  return [{ caption, columns: ["State", ...NAMES, "÷ best library", "Target"], rows }];
}

function write({ imports, update }, lengths) {
  const path = `${lengths.map((length) => `items[turn % ${length}]`).join(".")}.count`;
  return `${imports}
const build = ([length, ...below]) => (length ? { items: Array.from({ length }, () => build(below)) } : { count: 0 });
const update = (state, turn, value) => { ${update(path)} };
let state = build(${JSON.stringify(lengths)});
let turn = 0;

function run(count) {
  let patch;
  for (let done = 0; done < count; done++) {
    turn = (turn + 7919) & 0xfffffff;
    [state, patch] = update(state, turn, turn + 1);
  }
  return patch;
}

// Immer gives a path as a list of keys.
const pointerOf = (path) => (Array.isArray(path) ? "/" + path.join("/") : path);
export default () => ({ run, check: () => run(3).map((step) => ({ ...step, path: pointerOf(step.path) })) });
`;
}
