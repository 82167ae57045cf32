import { branch } from "./workloads.mjs";

const keyOf = (step) => (step.keyed ? "key" : "index");
const access = (step) => (typeof step === "string" ? `.${step}` : `[${keyOf(step)}]`);
const dotted = (path) => path.map(access).join("");
const listed = (path) => `[${path.map((step) => (typeof step === "string" ? `"${step}"` : keyOf(step))).join(", ")}]`;

const deepPaths = (paths) => `({ ...state, ${paths.map((path) => `${dotted(path).slice(1)}: value`).join(", ")} })`;
const recipe = (paths) => `(draft) => { ${paths.map((path) => `draft${dotted(path)} = value;`).join(" ")} }`;

function nestedSpread(branches, source) {
  if (branches.length === 0) return "value";
  const entries = branches.map(([step, below]) => [step, nestedSpread(below, source + access(step))]);
  const [[first, replacement]] = entries;
  if (typeof first === "string") return `{ ...${source}, ${entries.map((entry) => entry.join(": ")).join(", ")} }`;
  return first.keyed ? `{ ...${source}, [key]: ${replacement} }` : `${source}.with(index, ${replacement})`;
}

/** Statements that copy each container below `container` and assign to the copy, with no check. */
function bareCopies(branches, container) {
  return branches.flatMap(([step, below], at) => {
    const [slot, copy] = [container + access(step), `${container}_${at}`];
    if (below.length === 0) return `${slot} = value;`;
    const [[next]] = below;
    const copied = typeof next === "string" || next.keyed ? `{ ...${slot} }` : `${slot}.slice()`;
    return [`const ${copy} = (${slot} = ${copied});`, ...bareCopies(below, copy)];
  });
}

const unchecked = (paths) =>
  `{ const copy = { ...state }; ${bareCopies(branch(paths), "copy").join(" ")} return copy; }`;

/** How each contender writes an update. One with `options` is compiled by the preset. */
export const CONTENDERS = {
  Demerara: { options: {}, copiesInPlace: true, update: deepPaths },
  Spread: { copiesInPlace: true, update: (paths) => `(${nestedSpread(branch(paths), "state")})` },
  Unchecked: { copiesInPlace: true, update: unchecked },
  '`"size"`': { options: { optimize: "size" }, update: deepPaths },
  Immer: { imports: 'import { produce } from "immer";', update: (paths) => `produce(state, ${recipe(paths)})` },
  Mutative: { imports: 'import { create } from "mutative";', update: (paths) => `create(state, ${recipe(paths)})` },
  "Immutable.js": {
    imports: 'import { fromJS } from "immutable";',
    fromPlain: "fromJS",
    update: (paths) => `state${paths.map((path) => `.setIn(${listed(path)}, value)`).join("")}`,
  },
  Ramda: {
    imports: 'import assocPath from "ramda/es/assocPath";',
    update: (paths) => paths.reduce((inner, path) => `assocPath(${listed(path)}, value, ${inner})`, "state"),
  },
};

/** The module that the harness runs for one contender on one workload. */
export function writeContender({ imports = "", fromPlain = "", update }, { sites, isFedBack }) {
  const length = sites[0].paths[0].find((step) => typeof step !== "string")?.length ?? 1;
  return `${imports}
const updates = [${sites.map(({ paths }) => `(state, index, key, value) => ${update(paths)}`).join(",\n")}];
const states = [${sites.map(({ state }) => `${fromPlain}(${state})`).join(",\n")}];
const keys = Object.keys(Object.fromEntries(Array.from({ length: 10 }, (_, index) => ["key" + index])));
const results = [];
let turn = 0;

// Every update writes a new value, so that no contender can hand back its input.
function run(count) {
  for (let done = 0, site = 0; done < count; done++) {
    turn = (turn + 7) & 0xfffffff;
    results[site] = updates[site](states[site], turn % ${length}, keys[turn % 10], turn + 1);
    ${isFedBack ? "states[site] = results[site];" : ""}
    if (++site === ${sites.length}) site = 0;
  }
  return results;
}

const sorted = (_, value) => (value?.constructor === Object ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value);
export default () => ({ run, check: () => JSON.stringify(run(${sites.length * 3}), sorted) });
`;
}
