const { nativeRequire } = require("../../../../test/support/babel.js");
const { config } = require("../support/compilers.js");

const { describeContainers } = nativeRequire("@demerara/typescript-plugin/containers");

const HEAD = `\uFEFFinterface State {
  user: { name: string };
  draft?: { title: string };
  todos: { done: boolean }[];
  cache: Map<string, { hits: number }>;
  either: number[] | Map<number, number>;
  pair: [number, string];
  load: { status: "busy" | "done" };
  loose: any;
  vague: object;
}
declare const state: State, key: string;
const point = #{ tags: #["😀"] };
`;

/** Each `‹kinds›` stands before what it describes. */
const MARKED = `${HEAD}export const all = [
  { ‹object›...state, ‹object›user‹object›.name: ‹unknown›"", ‹object›draft‹object›?.title += "" },
  { ‹nullish,object›...state.draft, delete ‹nullish,object›title },
  state.draft && { ‹object›...state, ‹object›draft‹object›.title += "" },
  state.todos.‹array›{ ‹array›[‹unknown›(todo) => todo.done]‹object›.done ||= true },
  state.‹object›{ ‹object›cache‹map›[‹string›key]!‹nullish,object›.hits += 1, ‹object›either‹array,map›[‹number›0] += 1 },
  state.‹object›{ ‹object›loose‹unknown›.a += 1, delete ‹object›vague‹unknown›.a, ‹object›pair‹fixed›[‹number›0] += 1 },
  state.‹object›{ ‹object›draft.‹nullish,object›{ ‹nullish,object›title: ‹unknown›"" } },
  state.‹object›{ ‹object›load: ‹narrow›{ status: "done" } },
  state.‹object›{ ‹object›load as old: ‹narrow›{ ...old, status: "done" } },
  #{ ‹record›...point, ‹record›tags‹tuple›[‹number›0] += "" },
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
