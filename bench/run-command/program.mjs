export const FILES = 100;

const SYNTAX = {
  new: {
    lacks: "name !in state.totals",
    update: (step) => `{ ...state, totals[name]: total + ${step}, log.last: name }`,
  },
  byHand: {
    lacks: "!(name in state.totals)",
    update: (step) =>
      `{ ...state, totals: { ...state.totals, [name]: total + ${step} }, log: { ...state.log, last: name } }`,
  },
};

/** The files of a TypeScript program, by name. `spelling` is "new" or "byHand". Its modules form a binary tree. */
export function programFiles(spelling, packageType) {
  const modules = Array.from({ length: FILES - 1 }, (_, index) => [`part${index}.ts`, part(index, SYNTAX[spelling])]);
  return {
    "package.json": JSON.stringify({ type: packageType }),
    "main.ts": `import { apply } from "./part0.js";
console.log(JSON.stringify(apply({ totals: {}, log: { last: "" } })));`,
    ...Object.fromEntries(modules),
  };
}

function part(index, { lacks, update }) {
  const children = [2 * index + 1, 2 * index + 2].filter((child) => child < FILES - 1);
  const steps = [1, 2, 3, 4, 5];
  const calls = [...steps.map((step) => `step${step}`), ...children.map((child) => `apply${child}`)];
  return [
    ...children.map((child) => `import { apply as apply${child} } from "./part${child}.js";`),
    "interface State { totals: Record<string, number>; log: { last: string } }",
    ...steps.map(
      (step) => `function step${step}(state: State): State {
  const name: string = "account${(index + step) % 7}";
  const total = ${lacks} ? 0 : state.totals[name];
  return ${update(step)};
}`,
    ),
    `export const apply = (state: State): State => [${calls.join(", ")}].reduce((last, next) => next(last), state);`,
  ].join("\n");
}
