const { LIBRARY } = require("@demerara/helpers/library");
const { nativeRequire } = require("../../../../test/support/babel.js");
const { createProject } = require("../../../../test/support/project.js");

const everyExport = Object.entries(LIBRARY).flatMap(([specifier, names], module) =>
  [specifier, specifier.replace("js:", "std:")].map(
    (name, spelling) => `export { ${names.map((item) => `${item} as ${item}_${module}_${spelling}`)} } from "${name}";`,
  ),
);

// An unused @ts-expect-error is an error, so each one shows that a value is not `any`.
const USES = `
import { assign } from "js:collections";
import { fromHex, toBase64 } from "js:encoding";
import { interleave, slice } from "js:iterator";
import { isRawJSON, parse, rawJSON, stringify } from "js:json";
import { type Box, createKeys } from "js:module-keys";
import { apply, diff, type Operation } from "js:patch";
import type { RecordOf } from "js:record-tuple";
import { replacer, tag } from "js:regexp";
import { Temporal } from "js:temporal";
import { Variable } from "std:async-context";
import { StorageArea } from "std:kv-storage";

const span: Temporal.DurationLike = { days: 1 };
const date: Temporal.PlainDate = Temporal.PlainDate.from("2027-01-01").add(span);
// @ts-expect-error
date.yeer;
const point: RecordOf<{ x: number }> = Record({ x: Tuple(1, "a")[0] });
const table: Record<string, number> = { x: point.x };
// @ts-expect-error
Tuple(new Date());
const text: string = BuiltInModule.import("js:json").canonicalize(table);
// @ts-expect-error
BuiltInModule.import("js:json").missing;
BuiltInModule.export("js:mine", BuiltInModule.import(text));
text.replace(tag("g")\`\${text}\${/a/}\`, replacer(/a/, "$&"));
// @ts-expect-error
tag\`\${date}\`;
// @ts-expect-error
toBase64(fromHex("00"), { alphabet: "base32" });
const mixed: (string | number)[] = [...interleave(["a"], [1])];
// @ts-expect-error
const numbers: number[] = [...interleave(["a"], [1])];
// @ts-expect-error
const letters: number[] = [...slice("abc", 1)];
const raw: unknown = parse("1", (key, value, { source }) => rawJSON(source ?? 1n));
const digits: string = isRawJSON(raw) ? raw.rawJSON : stringify(raw, null, 2);
const patch: Operation[] = diff(table, point);
const patched: { x: number } = apply(apply({ x: 1 }, patch), Tuple(Record({ op: "remove", path: "/y" } as const)));
// @ts-expect-error
apply(table, [{ op: "move", path: "/x" }]);
const box: Box<number> = createKeys().box(1, (key) => key());
const opened: number | string = createKeys().unbox(box, () => true, "refused");
// @ts-expect-error
const unsure: number = createKeys().unbox(box, () => true);
const sum: number = assign({ a: 1 }, { b: 2 }).b + assign(new Map([["a", 1]]), { b: 2 }).size;
const user: Variable<string> = new Variable({ defaultValue: "" });
// @ts-expect-error
user.run(1, () => {});
const count: Promise<number | undefined> = new StorageArea<number>("counts").get(["a", 1]);
`;

test.each([
  ["an ES module", "module", { module: "nodenext" }],
  ["CommonJS", "commonjs", { module: "node16" }],
  ["a bundler", "module", { module: "preserve" }],
])("@demerara/helpers/types types the modules and globals for %s", (_, type, options) => {
  const strictest = { strict: true, noEmit: true, skipLibCheck: false, skipDefaultLibCheck: true, target: "es2022" };
  const project = createProject({
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...strictest, ...options, types: ["@demerara/helpers/types"] },
    }),
    "exports.ts": everyExport.join("\n"),
    "uses.ts": USES,
  });
  expect(project.node([nativeRequire.resolve("typescript/bin/tsc")])).toMatchObject({ stdout: "", status: 0 });
});
