import type { CatalogueSection } from "./entry.js";

export const syntaxErrors = {
  "ambiguous-negation": {
    message: "In TypeScript, `!{word}` with no space before it could be a negation or a non-null assertion.",
    fix: "Write `a !{word} b` to negate, or `a! {word} b` to assert.",
  },
  "assertion-before-operator": {
    message:
      "Warning: `a! {word} b` is a non-null assertion and no negation. A formatter may have made it of `a !{word} b`.",
    fix: "Write `a !{word} b` to negate, and format with Demerara's Prettier plugin; or write `(a!) {word} b` to assert.",
  },
  "tuple-hole": {
    message: "A tuple cannot have a hole.",
    fix: "Write `undefined` there, or remove the extra comma.",
    example: "#[1, , 2];",
  },
  "record-method": {
    message: "A record cannot have a {kind}.",
    fix: "Move the function out of the record, or use a plain object.",
    example: "#{ area() {} };",
  },
  "record-proto": {
    message: "A record has no prototype for `__proto__:` to set.",
    fix: 'Write `["__proto__"]: value` if you mean a key of that name.',
    example: "#{ __proto__: null };",
  },
  "literal-as-pattern": {
    message: "A {kind} literal is a value, and cannot be a pattern or the target of an assignment.",
    fix: "Remove the `#`: ordinary destructuring works on records and tuples.",
    example: "const #[x, y] = point;",
  },
  "misplaced-literal": {
    message: "A {kind} literal is a value, and no value can stand here.",
    fix: "Move it into an expression, or remove the `#`.",
    example: "class Grid { #[0] }",
  },
  "path-before-spread": {
    message: "The path `{path}` comes before the literal's first spread.",
    fix: "Move it after the spread.",
    example: "({ user.name: name, ...state });",
  },
  "delete-without-spread": {
    message: "`delete {path}` has no spread before it to delete from.",
    fix: "Move it after a spread, as in `{ ...value, delete {path} }`.",
    example: "({ delete password });",
  },
  "path-in-pattern": {
    message: "The path `{path}` cannot be part of a destructuring pattern.",
    fix: "Nest the pattern instead, as in `{ a: { b } }`.",
    example: "const { user.name: name } = state;",
  },
  "old-value-without-spread": {
    message: "This entry reads the old value of `{path}`, and has no spread before it to read from.",
    fix: "Move it after a spread, or into an update, as in `value.{ … }`.",
    example: "({ count += 1 });",
  },
  "old-value-name": {
    message: "The old value of `{path}` needs a name that a `const` could have.",
    fix: "Write one name after `as`, and then `: value`.",
    example: "({ ...state, count as this: 1 });",
  },
  "old-value-with-super": {
    message: "A value that yields, and has a function that uses `{name}`, cannot also use `super`.",
    fix: "Read `super` on an earlier line.",
    example: "({ *next() { return state.{ n as n: [yield, super.n, () => n] }; } });",
  },
  "path-assignment": {
    message: "An entry does not assign with `=`.",
    fix: "Write `:` in its place, as in `{path}: value`.",
    example: "({ ...state, user.name = name });",
  },
  "lost-update": {
    message: "This update is a whole statement, so its result is lost: an update makes a copy, and mutates nothing.",
    fix: "Return the result, or assign it, as in `state = state.{ … }`.",
    example: "state.{ count += 1 };",
  },
  "update-as-target": {
    message: "An update is a new value, and cannot be the target of an assignment.",
    fix: "Put the new value in an entry, as in `value.{ key: newValue }`.",
    example: "state.{ count } = 1;",
  },
  "update-of-super": {
    message: "`super` is not a value, so it cannot be updated.",
    fix: "Update one of its properties, as in `super.state.{ … }`.",
    example: "({ next() { return super.{ count: 1 }; } });",
  },
  "update-method": {
    message: "An update cannot have a {kind}.",
    fix: "Write `key: value`, or use an object literal with a spread.",
    example: "const next = shape.{ area() {} };",
  },
  "update-proto": {
    message: "An update cannot set the prototype with `__proto__:`.",
    fix: 'Write `["__proto__"]: value` if you mean a key of that name.',
    example: "const next = state.{ __proto__: null };",
  },
  "misplaced-declaration": {
    message: "A declaration cannot stand in this condition.",
    fix: "Use `const` or `let`, in the condition of `if` or `while`, or declare it before the statement.",
    example: "if (var user = find(id)) greet(user);",
  },
  "declaration-without-test": {
    message: "A declaration that is the whole condition must be one name with a value.",
    fix: "Add the test after it, as in `if (const [a, b] = pair; a > b)`.",
    example: "if (const { name } = user) greet(name);",
  },
  "ambiguous-else-name": {
    message: "In this `else`, `{name}` could be the one that the condition declares or the one outside it.",
    fix: "Rename one of the two.",
    example: "const user = guest;\nif (const user = find(id)) greet(user);\nelse greet(user);",
  },
  "condition-name-redeclared": {
    message: "`var {name}` declares a name that the condition around it declares too.",
    fix: "Rename one of the two, or use `let`.",
    example: "if (const user = find(id)) { var user; }",
  },
  "export-without-name": {
    message: "`export **` takes the name of the default export from the specifier, and `{name}` is no identifier.",
    fix: "Write `export * from` and `export { default as Name } from` in its place.",
    example: 'export ** from "./my-button.js";',
  },
  "repeated-export": {
    message: "`export **` exports the default as `{name}`, and this module has another export of that name.",
    fix: "Rename the other, or write `export * from` and `export { default as Name } from`.",
    example: 'export ** from "./a/Button.js";\nexport ** from "./b/Button.js";',
  },
  "private-step": {
    message: "The path `{path}` cannot have a private name as a step.",
    fix: "Use a public key: a path does not step into class instances.",
    example: "({ ...state, user.#name: name });",
  },
  "path-without-value": {
    message: "The path `{path}` has no value.",
    fix: "Write `{path}: value`.",
    example: "({ ...state, user.name });",
  },
  "malformed-step": {
    message: "The brackets that start the path `{path}` must hold one expression.",
    fix: "Write one key between them.",
    example: "({ ...state, [a, b].name: name });",
  },
  "malformed-path": {
    message: "The path `{path}` is followed by neither a step nor a value.",
    fix: "Write each step as `.name` or `[key]`, and then `: value`.",
    example: "({ ...state, items[0].0: item });",
  },
  "malformed-merge": {
    message: "The merge into `{path}` must end its entry.",
    fix: "Write a comma after its braces, and put any further step inside them.",
    example: "({ ...state, user.{ name }.age: 1 });",
  },
  "malformed-delete": {
    message: "`delete {path}` must end its entry.",
    fix: "Write each step as `.name` or `[key]`, and then a comma.",
    example: "({ ...user, delete password: true });",
  },
  "unclosed-attributes": {
    message: "These attributes open with `<`, and no `>` closes them.",
    fix: "Separate them with commas, and end them with `>`.",
    example: 'import data from "./data.json" with <type: "json";',
  },
  "repeated-attribute": {
    message: "The attribute `{key}` is given twice.",
    fix: "Remove one of them.",
    example: 'import data from "./data.json" with <type: "json", type: "text">;',
  },
  "named-data-import": {
    message: "A data module has only a default export.",
    fix: "Import the default, and destructure that.",
    example: 'import { version } from "./data.json" with <type: "json">;',
  },
  "feature-off": {
    message: "This syntax is turned off: the option `{feature}` is false, or its plugin is not loaded.",
    fix: "Set `{feature}: true` in the preset, or add `{plugin}`.",
  },
  "nesting-too-deep": {
    message:
      "This code is nested too deeply: records, tuples, updates, literals with paths and `!in` may nest {limit} deep.",
    fix: "Build the inner values in statements of their own.",
  },
  "too-many-doubts": {
    message: "This file has too many places, up to here, where a `/` or a `<` is not what it first seems to be.",
    fix: "Put spaces around each division, and end with a semicolon each statement before a line that starts with one of the two.",
  },
  "faulty-parser": {
    message: "With `startColumn` or `startIndex` set, @babel/parser 7.26.0 garbles every number and string.",
    fix: "Update @babel/parser to 7.26.2 or later.",
  },
  "path-too-long": {
    message: "This path has {length} steps, and the limit is {limit}.",
    fix: "Update the inner value in a literal of its own.",
  },
} as const satisfies CatalogueSection;
