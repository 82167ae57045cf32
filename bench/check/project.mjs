export const FILES = 500;
/** One file in this many is a reducer with new syntax. */
const SPACING = 5;

/** Each update in new syntax, and by hand. */
const UPDATES = [
  [
    "{ ...state, owner.address.city: action.text }",
    "{ ...state, owner: { ...state.owner, address: { ...state.owner.address, city: action.text } } }",
  ],
  ["{ ...state, stats.count += 1 }", "{ ...state, stats: { ...state.stats, count: state.stats.count + 1 } }"],
  [
    "state.{ byId[action.id].{ title: action.text } }",
    "{ ...state, byId: { ...state.byId, [action.id]: { ...state.byId[action.id], title: action.text } } }",
  ],
  [
    "state.{ items[(item) => item.id === action.id].done: true }",
    "{ ...state, items: state.items.map((item) => (item.id === action.id ? { ...item, done: true } : item)) }",
  ],
  [
    "{ ...state, draft?.title: action.text }",
    "{ ...state, draft: state.draft && { ...state.draft, title: action.text } }",
  ],
  [
    "{ ...state, stats.log as log: [...log, action.text] }",
    "{ ...state, stats: { ...state.stats, log: [...state.stats.log, action.text] } }",
  ],
  [
    "action.id !in state.byId ? state : { ...state, draft: state.byId[action.id] }",
    "!(action.id in state.byId) ? state : { ...state, draft: state.byId[action.id] }",
  ],
];

/** A project whose files each have `sections` parts of about 40 lines. `spelling` is "new" or "byHand". */
export function projectFiles(spelling, sections) {
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true };
  const files = { "package.json": '{ "type": "module" }', "tsconfig.json": JSON.stringify({ compilerOptions }) };
  for (let index = 0; index < FILES; index++) {
    const imports = index > 0 ? `import { summarize0 as before } from "./m${index - 1}.js";\nexport { before };\n` : "";
    const parts = Array.from({ length: sections }, (_, section) => standard(section));
    files[`src/m${index}.ts`] = imports + parts.join("") + (index % SPACING === 0 ? reducer(spelling) : "");
  }
  return files;
}

function reducer(spelling) {
  const cases = UPDATES.map(
    (update, kind) => `    case ${kind}:\n      return ${update[spelling === "new" ? 0 : 1]};\n`,
  );
  return `
export function reduce(state: State0, action: { kind: number; id: string; text: string }): State0 {
  switch (action.kind) {
${cases.join("")}    default:
      return state;
  }
}
`;
}

function standard(n) {
  return `
export interface Item${n} {
  id: string;
  title: string;
  done: boolean;
  tags: readonly string[];
}

export interface State${n} {
  owner: { name: string; address: { city: string; zip: number } };
  items: Item${n}[];
  byId: Record<string, Item${n}>;
  draft?: Item${n};
  stats: { count: number; log: string[] };
}

function groupBy${n}<Value, Key>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) groups.set(keyOf(value), [...(groups.get(keyOf(value)) ?? []), value]);
  return groups;
}

export function summarize${n}(state: State${n}): Partial<Record<"open" | "done", Pick<Item${n}, "id" | "title">[]>> {
  const groups = groupBy${n}(state.items, (item) => (item.done ? "done" : "open"));
  return Object.fromEntries([...groups].map(([name, items]) => [name, items.map(({ id, title }) => ({ id, title }))]));
}

export async function load${n}(urls: string[], state: State${n}): Promise<string[]> {
  const responses = await Promise.all(urls.map((url) => fetch(new URL(url, state.owner.name))));
  const items = await Promise.all(responses.filter(({ ok }) => ok).map(async (one) => (await one.json()) as Item${n}));
  return items
    .filter((item) => item.id in state.byId && item.tags.length / 2 < state.stats.count)
    .flatMap((item) => item.tags.map((tag) => \`\${item.title}: \${tag.toUpperCase()}\`))
    .sort((a, b) => a.localeCompare(b));
}
`;
}
