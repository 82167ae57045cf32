import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { againstTarget } from "../harness/tables.mjs";

const PATHS = "export const update = (s, i, v) => ({ ...s, todos[i].text: v, delete drafts[i] });";
const EVERY_PATH_FORM = `${PATHS}
export const create = (k, p, more) => ({ a[k]: 1, [k]: more, __proto__: p, method() {} });`;
const EVERY_UPDATE = `${EVERY_PATH_FORM}
export const change = (s, k, more) => s.{ a?.b += 1, [(item) => item].{ [k]: () => {}, ...more } };`;

const PROGRAMS = [
  { name: "Deep paths on objects", source: PATHS, atMost: 2500 },
  { name: "The same, with every kind of entry after a path", source: EVERY_PATH_FORM, atMost: 2500 },
  { name: "The same, with every form of update too", source: EVERY_UPDATE, atMost: 2500 },
  { name: "Records and tuples", source: "export const make = (x) => #{ x, list: #[x] };", atMost: 4000 },
  { name: "`!in`", source: "export const lacks = (key, object) => key !in object;", atMost: 0 },
  { name: "Immer's `produce`", source: 'export { produce } from "immer";' },
];

export const sameOnEveryNode = true;

export default function (bench) {
  const rows = PROGRAMS.filter(({ name }) => bench.wants(name)).map(({ name, source, atMost }) => {
    const bytes = importedBytes(bench, bench.compile("program.mjs", source));
    return [name, ...againstTarget(bytes, { atMost }, " B")];
  });
  return [{ columns: ["Program", "Imported code, minified and gzipped", "Target"], rows }];
}

/** The size of a bundle of just what a compiled program imports. */
function importedBytes(bench, file) {
  const settings = {
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    define: { "process.env.NODE_ENV": '"production"' },
  };
  const [program] = buildSync({ ...settings, entryPoints: [file], packages: "external" }).outputFiles;
  const imports = program.text.match(/import\{[^}]*\}from"[^"]*";/g);
  if (!imports) return 0;
  const contents = imports.join("").replaceAll("import{", "export{");
  const [bundle] = buildSync({ ...settings, stdin: { contents, resolveDir: bench.dir } }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}
