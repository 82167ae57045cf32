const { PROGRAM_RESULT, programProject } = require("./support/program.js");
const { stackProject } = require("./support/stack.js");
const { attempt, run } = require("./support/tools.js");

const metroProject = (files) =>
  stackProject({
    "package.json": '{ "name": "shop" }',
    "babel.config.js": 'module.exports = { presets: ["module:@react-native/babel-preset", "@demerara/babel-preset"] };',
    "metro.config.js": `const path = require("node:path");
      const { FileStore } = require("metro-cache");
      const root = path.resolve(__dirname, "../../..");
      const folders = ["packages/helpers", "node_modules/temporal-polyfill"].map((name) => path.join(root, name));
      const stack = path.join(root, "test/stack/node_modules");
      module.exports = {
        projectRoot: __dirname,
        watchFolders: [__dirname, ...folders, path.join(stack, "@babel/runtime"), path.join(stack, "metro-runtime")],
        resolver: {
          useWatchman: false,
          extraNodeModules: {
            "@demerara/helpers": folders[0],
            "temporal-polyfill": folders[1],
            "@babel/runtime": path.join(stack, "@babel/runtime"),
          },
        },
        transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
        cacheStores: [new FileStore({ root: path.join(__dirname, ".cache") })],
        maxWorkers: 1,
      };`,
    ...files,
  });

const BUILD = ["metro", "build", "main.js", "--out", "out.js", "--platform", "ios", "--minify", "false"];

function resultOf(project) {
  run(project, ...BUILD);
  return JSON.parse(run(project, "out.js").stdout);
}

test("beside React Native's preset, the constructs work in TypeScript and Flow, and an edit to JSON shows", () => {
  const project = metroProject({
    "main.js": `import menu from "./menu.json" with <type: "json">;
      import { reverse } from "js:string";
      import typed from "./typed";
      import flow from "./flow";
      const changed = { ...menu, prices.tea += 1 };
      console.log(JSON.stringify([changed, #[...new Set([1, 2])] === #[1, 2], reverse("ab"), typed, flow]));`,
    "typed.ts": 'const key: string = "a"; export default key !in {};',
    "flow.js": "// @flow\nconst size: number = 1;\nexport default #{ at.size: size };",
    "menu.json": '{ "prices": { "tea": 1 } }',
  });
  expect(resultOf(project)).toEqual([{ prices: { tea: 2 } }, true, "ba", true, { at: { size: 1 } }]);
  project.write("menu.json", '{ "prices": { "tea": 5 } }');
  expect(resultOf(project)[0]).toEqual({ prices: { tea: 6 } });
});

test("data that Metro's cache would keep stale is refused", () => {
  const project = metroProject({ "main.js": 'import "./notes.txt" with { type: "text" };', "notes.txt": "first" });
  const { status, output } = attempt(project, ...BUILD);
  expect(output).toMatch(/main\.js.*\[demerara\/data-would-go-stale\]/);
  expect(status).not.toBe(0);
});

// Metro compiles the helpers too, and each profile lowers other syntax of theirs.
test.each([
  ["default", false],
  ["hermes-stable", true],
])("the program that uses every construct gives the same result under the profile %s, dev: %s", (profile, dev) => {
  const files = {
    "babel.config.js": `module.exports = {
      presets: ["module:@react-native/babel-preset", ["@demerara/babel-preset", { attributeOutput: "inline" }]],
    };`,
    "build.js": `const Metro = require("metro");
      const settings = { entry: "src/main.js", out: "out.js", platform: "ios", dev: ${dev}, minify: false };
      Metro.loadConfig().then((config) => Metro.runBuild(config, { ...settings, unstable_transformProfile: "${profile}" }));`,
  };
  const project = programProject(files, metroProject);
  run(project, "build.js");
  expect(JSON.parse(run(project, "out.js").stdout)).toEqual(PROGRAM_RESULT);
});
