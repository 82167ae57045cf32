const { nativeRequire } = require("../../../../test/support/babel.js");
const { config } = require("../support/compilers.js");

const { describeContainers } = nativeRequire("@demerara/typescript-plugin/containers");

const HEAD = `\uFEFFinterface State {
  user: { name: string };
  draft?: { title: string };
  todos: { done: boolean }[];
  cache: Map<string, { hits: number }>;
  either: number[] | Map<number, number>;
  loose: any;
  vague: object;
}
declare const state: State;
const point = #{ tags: #["😀"] };
`;

/** Each `‹kinds›` stands before a step, or before the brace of an update. */
const MARKED = `${HEAD}export const all = [
  { ...state, ‹object›user‹object›.name: "", ‹object›draft‹object›?.title: "" },
  state.draft && { ...state, ‹object›draft‹object›.title: "" },
  state.todos.‹array›{ ‹array›[(todo) => todo.done]‹object›.done: true },
  state.‹object›{ ‹object›cache‹map›.a‹nullish,object›!.hits += 1, ‹object›either‹array,map›[0]: 1 },
  { ...state, ‹object›loose‹unknown›.a: 1, ‹object›vague‹unknown›.a: 1, ‹object›draft.‹nullish,object›{ ‹nullish,object›title: "" } },
  #{ ...point, ‹record›tags‹tuple›[0]: "" },
  { created.step: 1 },
];
`;

function testContainers({ version, project }) {
  test(`TypeScript ${version} describes the container of each step`, async () => {
    const expected = {};
    let removed = 0;
    const source = MARKED.replace(/‹(.*?)›/g, (mark, kinds, index) => {
      expected[index - removed] = kinds.split(",");
      removed += mark.length;
      return "";
    });
    const { path } = project({ "tsconfig.json": config({ strict: false }), "a.ts": source, "plain.ts": "" });
    const described = await describeContainers([path("a.ts"), path("plain.ts")]);
    expect([...described.keys()]).toEqual([path("a.ts")]);
    expect(Object.fromEntries(described.get(path("a.ts")))).toEqual(expected);
  });
}

module.exports = { testContainers };
