const fs = require("node:fs");
const { PROGRAM_RESULT, programProject } = require("./support/program.js");
const { stackProject } = require("./support/stack.js");
const hosts = require("./support/stack-hosts.js");
const { attempt, run, until, whileRunning } = require("./support/tools.js");

const resultOf = (host, project, settings) => JSON.parse(host.start(project, settings).stdout);

describe.each(hosts.stackHosts)("under $name", (host) => {
  test("the program that uses every construct gives the same result, and shows edits to its data", () => {
    const project = programProject({}, stackProject);
    expect(resultOf(host, project)).toEqual(PROGRAM_RESULT);

    project.write("src/data/motto.json", '"Sour"');
    project.write("src/data/absent.json", "1");
    expect(resultOf(host, project)).toEqual({
      ...PROGRAM_RESULT,
      namespaces: [{ default: "Sour" }, { default: "Sour" }],
      rejections: ["resolved", true],
    });
  });

  test("TypeScript negates, an assertion before `in` gets a warning, and the options apply", () => {
    const project = stackProject({
      "src/main.ts": `import cells from "./table.csv" with { type: "csv" };
const key: string | undefined = "a";
console.log(JSON.stringify([key !in {}, key! in {}, cells]));`,
      "src/table.csv": "a,b",
    });
    const options = '{ types: { csv: (source) => source.split(",") } }';
    const { stdout, output } = host.start(project, { entry: "src/main.ts", options });
    expect(JSON.parse(stdout)).toEqual([true, false, ["a", "b"]]);
    expect(output).toMatch(/main\.ts:3:\d+: \[demerara\/assertion-before-operator\]/);
  });

  test("an error names its cause and its place", () => {
    const project = stackProject({ "src/main.js": "\nconsole.log(#[1, , 2]);" });
    expect(() => host.start(project)).toThrow(/main\.js.*\[demerara\/tuple-hole\][^]*> 2 \| console/);
  });
});

test.each([hosts.rspack, hosts.vitest5])("the disk cache of $name is on, and follows the options", (host) => {
  const project = stackProject({
    "src/main.js": 'import n from "./n" with <type: "n">; import m from "./m.js"; console.log(`[${n}, ${m}]`);',
    "src/m.js": 'export { default } from "js:number";',
    "src/n": "",
    "src/1.js": "export default 1;",
    "src/2.js": "export default 2;",
  });
  for (const n of [1, 2]) {
    // The options come from outside the config, whose own text is in Vitest's key.
    project.write("options.txt", `({ types: { n: () => ${n} }, modules: { "js:number": "./src/${n}.js" } })`);
    const options = 'eval(process.getBuiltinModule("fs").readFileSync("options.txt", "utf8"))';
    expect(resultOf(host, project, { options })).toEqual([n, n]);
    expect(fs.readdirSync(project.path(".cache"))).not.toEqual([]);
  }
});

test.each([hosts.rspack, hosts.plainLoader, hosts.bunBuild, hosts.bunPreload])(
  "$name gives the files that a template may name, and files with odd names",
  (host) => {
    const project = stackProject({
      "src/main.js": `import odd from "./it's 100% (é).txt" with <type: "text">;
        const words = (name) => import(\`./words/\${name}.txt\`, { with: { type: "text" } });
        const all = await Promise.all(["en", "fr"].map(words));
        console.log(JSON.stringify([odd, ...all.map((one) => one.default), await words("de").catch(() => "none")]));`,
      "src/it's 100% (é).txt": "odd",
      "src/words/en.txt": "tea",
      "src/words/fr.txt": "\uFEFFthé",
    });
    expect(resultOf(host, project)).toEqual(["odd", "tea", "thé", "none"]);
  },
);

test("where tsdown writes declarations for a file with a construct, a warning says that they may be wrong", () => {
  const project = stackProject({
    "tsconfig.json": '{ "compilerOptions": { "module": "preserve", "types": [] } }',
    "tsdown.config.js": `import demerara from "@demerara/unplugin/rollup";
      export default { dts: true, plugins: [demerara()] };`,
    "src/index.ts": 'export * from "./lacks";\nexport const pair = #[1, 2];',
    "src/lacks.ts": 'export const lacks = "a" !in {};',
  });
  const warnings = run(project, "tsdown").output.match(/\w+\.ts:\d+:\d+: \[demerara\/[\w-]+\]/g);
  expect(warnings).toEqual(["index.ts:2:21: [demerara/foreign-declarations]"]);
});

describe("Rspack", () => {
  test("takes the entry for webpack too", () => {
    expect(resultOf(hosts.rspackByWebpackEntry, programProject({}, stackProject))).toEqual(PROGRAM_RESULT);
  });

  test("keeps a data file external, in each form of the option", () => {
    const names = ["one", "two", "three"];
    const project = stackProject({
      "src/main.js": `${names.map((name) => `import ${name} from "outside/${name}.json" with <type: "json">;`).join("")}
        console.log(JSON.stringify([${names}]));`,
      "node_modules/outside/package.json": "{}",
      ...Object.fromEntries(names.map((name) => [`node_modules/outside/${name}.json`, '"bundled"'])),
    });
    hosts.rspack.start(project);
    expect(project.read("dist/main.js")).not.toContain("bundled");
  });
});

describe("Bun", () => {
  test("lowers CommonJS, JSX and what `require` loads, and leaves its own attributes to it", () => {
    const project = stackProject({
      "src/main.js": `import settings from "./settings.toml" with { type: "toml" };
        import legacy from "./legacy.cjs";
        const { element } = require("./element.js");
        console.log(JSON.stringify([settings.size, legacy, element.props]));`,
      "src/settings.toml": "size = 2",
      "src/legacy.cjs": "module.exports = #[1] === #[1];",
      "src/element.js": 'export const element = <cup lacks={"a" !in {}} />;',
    });
    expect(resultOf(hosts.bunPreload, project)).toEqual([2, true, { lacks: true }]);
  });

  test("runs tests, and reports a failure at its line", () => {
    const project = stackProject({
      "bunfig.toml": '[test]\npreload = ["@demerara/unplugin/bun"]',
      "cups.test.ts": `import { expect, test } from "bun:test";
test("passes", () => expect(#{ a.b: 1 }).toBe(#{ a: #{ b: 1 } }));
test("fails", () => void expect("a" !in {}).toBe(false));`,
    });
    const { output } = attempt(project, "bun", "test");
    expect(output).toMatch(/1 pass\n +1 fail/);
    expect(output).toContain("cups.test.ts:3:");
  });

  test("takes the module itself for a plugin, as its server does", () => {
    const project = stackProject({
      "main.js": "console.log(#[1] === #[1]);",
      "build.js": `import demerara from "@demerara/unplugin/bun";
        const { name, setup } = demerara;
        await Bun.build({ entrypoints: ["main.js"], outdir: "dist", plugins: [{ name, setup }] });`,
    });
    run(project, "bun", "build.js");
    expect(run(project, "dist/main.js").stdout).toBe("true\n");
  });

  test("in watch mode, runs again after an edit to a data file or a lowered module", async () => {
    const project = stackProject({
      "main.js": 'import { notes } from "./notes.js"; console.log("saw", notes);',
      "notes.js": 'export { default as notes } from "./notes.txt" with <type: "text">;',
      "notes.txt": "first",
    });
    await whileRunning(project, ["bun", "--preload=@demerara/unplugin/bun", "--watch", "main.js"], async (printed) => {
      await until(() => printed().includes("saw first"));
      await until(
        () => printed().includes("saw second"),
        () => project.write("notes.txt", "second"),
      );
      await until(
        () => printed().includes("saw third"),
        () => project.write("notes.js", 'export const [notes] = #["third"];'),
      );
    });
  });
});
