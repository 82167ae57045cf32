const item = (more) => `{ id: 1, title: "text", isOpen: false, tags: [], ${more} }`;
const list = (length) => `Array.from({ length: ${length} }, (_, id) => ({ id, title: "text", done: false, count: 0 }))`;
const table = `Object.fromEntries(${list(10)}.map((room) => ["key" + room.id, room]))`;

const STATE = item(`
  stats: ${item("count: 0")}, draft: ${item("count: 0")}, absent: null, cart: ${item("items: [1, 2, 3]")},
  rooms: ${table}, todos: ${list(10)}, many: ${list(100)}, byId: new Map(Object.entries(${table}))`);

/**
 * Each row is one reducer of `state` and `action`: with an update, by hand, and as a recipe that writes to `draft`.
 * `action` has a new `value`, an `id` below 10, the `key` of a room, and a `patch`.
 */
export const WORKLOADS = {
  "a path": {
    update: "({ ...state, todos[action.id].count: action.value })",
    byHand: "({ ...state, todos: state.todos.with(action.id, { ...state.todos[action.id], count: action.value }) })",
    recipe: ["state", "draft.todos[action.id].count = action.value"],
  },
  "update of an object": {
    update: "state.stats.{ count: action.value }",
    byHand: "({ ...state.stats, count: action.value })",
    recipe: ["state.stats", "draft.count = action.value"],
  },
  "update of an array": {
    update: "state.todos.{ [action.id].count: action.value }",
    byHand: "state.todos.with(action.id, { ...state.todos[action.id], count: action.value })",
    recipe: ["state.todos", "draft[action.id].count = action.value"],
  },
  merge: {
    update: "({ ...state, rooms[action.key].{ count: action.value, ...action.patch } })",
    byHand: `({ ...state, rooms: { ...state.rooms,
      [action.key]: { ...state.rooms[action.key], count: action.value, ...action.patch } } })`,
    recipe: ["state", "Object.assign(draft.rooms[action.key] ??= {}, { count: action.value }, action.patch)"],
  },
  "nested merges that create": {
    update: "({ ...state, absent.{ inner.{ count: action.value } } })",
    byHand: "({ ...state, absent: { ...state.absent, inner: { ...state.absent?.inner, count: action.value } } })",
    recipe: ["state", "((draft.absent ??= {}).inner ??= {}).count = action.value"],
  },
  "`?.` that passes": {
    update: "({ ...state, draft?.count: action.value })",
    byHand: "({ ...state, draft: state.draft && { ...state.draft, count: action.value } })",
    recipe: ["state", "if (draft.draft) draft.draft.count = action.value"],
  },
  "`?.` that skips": {
    update: "({ ...state, absent?.count: action.value })",
    byHand: "({ ...state, absent: state.absent && { ...state.absent, count: action.value } })",
    recipe: ["state", "if (draft.absent) draft.absent.count = action.value"],
  },
  "`+=`": {
    update: "({ ...state, stats.count += action.value })",
    byHand: "({ ...state, stats: { ...state.stats, count: state.stats.count + action.value } })",
    recipe: ["state", "draft.stats.count += action.value"],
  },
  "`as`": {
    update: "({ ...state, cart.items as items: [...items, action.value] })",
    byHand: "({ ...state, cart: { ...state.cart, items: [...state.cart.items, action.value] } })",
    recipe: ["state", "draft.cart.items.push(action.value)"],
  },
  "find among 10": finding("todos", "action.id"),
  "find among 100": finding("many", "action.id * 10 + 5"),
  "`delete` of what is found": {
    update: "({ ...state, delete todos[(todo) => todo.id === action.id] })",
    byHand: "({ ...state, todos: state.todos.filter((todo) => todo.id !== action.id) })",
    recipe: ["state", "draft.todos.splice(draft.todos.findIndex((todo) => todo.id === action.id), 1)"],
  },
  "merge in a `Map`": {
    update: "({ ...state, byId[action.key].{ count: action.value } })",
    byHand: `({ ...state,
      byId: new Map(state.byId).set(action.key, { ...state.byId.get(action.key), count: action.value }) })`,
    recipe: ["state", "draft.byId.get(action.key).count = action.value"],
  },
  "`+=` in a record": {
    state: "#{ id: 1, title: 'text', stats: #{ id: 1, title: 'text', count: 0 } }",
    update: "state.{ stats.count += action.value }",
    byHand: "#{ ...state, stats: #{ ...state.stats, count: state.stats.count + action.value } }",
  },
  "find in a tuple": {
    state: `Tuple.from(${list(10)}, (todo) => Record(todo))`,
    update: "state.{ [(todo) => todo.id === action.id].count: action.value }",
    byHand: "state.map((todo) => (todo.id === action.id ? #{ ...todo, count: action.value } : todo))",
  },
};

function finding(name, id) {
  return {
    update: `({ ...state, ${name}[(todo) => todo.id === ${id}].count: action.value })`,
    byHand: `({ ...state,
      ${name}: state.${name}.map((todo) => (todo.id === ${id} ? { ...todo, count: action.value } : todo)) })`,
    recipe: ["state", `draft.${name}.find((todo) => todo.id === ${id}).count = action.value`],
  };
}

/** The module that the harness runs for one reducer. */
export function writeProgram(imports, reducer, state = STATE) {
  return `${imports}
const reducers = [(state, action) => ${reducer}];
const states = [${state}];
const keys = Object.keys(Object.fromEntries(Array.from({ length: 10 }, (_, id) => ["key" + id])));
const patch = { title: "new", done: true };
const results = [];
let turn = 0;

// A task ends every 1,000 updates, as the engine keeps the records that a task made until then.
async function run(count) {
  for (; count > 0; count -= 1000) {
    reduce(Math.min(count, 1000));
    await new Promise(setImmediate);
  }
  return results;
}

function reduce(count) {
  for (let done = 0; done < count; done++) {
    turn = (turn + 7) & 0xfffffff;
    results[0] = reducers[0](states[0], { value: turn + 1, id: turn % 10, key: keys[turn % 10], patch });
  }
}

const withMaps = (_, value) => (value instanceof Map ? [...value] : value);
export default () => ({ run, check: async () => JSON.stringify(await run(3), withMaps) });
`;
}
