const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { componentProject, frameworks, reportFor, svelte, vue } = require("./support/components.js");
const { stackProject } = require("./support/stack.js");
const { attempt, run } = require("./support/tools.js");

const BUILD = ["vite", "build", "--ssr", "src/server.js", "--sourcemap"];
const rendered = (project) => run(project, "dist/server.js").stdout.replaceAll("&quot;", '"');

describe.each(frameworks)("a component of $name", (framework) => {
  test("may use every construct in each of its scripts, maps back to them, and shows an edit to its data", () => {
    const project = componentProject(framework);
    run(project, ...BUILD);
    expect(rendered(project)).toContain(reportFor(3));

    const placeOf = (text) => {
      const lines = text.slice(0, text.indexOf("found += key")).split("\n");
      return { line: lines.length, column: lines.at(-1).length };
    };
    const map = new TraceMap(project.read("dist/server.js.map"));
    const original = originalPositionFor(map, placeOf(project.read("dist/server.js")));
    expect(original).toMatchObject({
      source: `../${framework.component}`,
      line: placeOf(project.read(framework.component)).line,
    });

    project.write("src/prices.json", '{ "tea": 4 }');
    run(project, ...BUILD);
    expect(rendered(project)).toContain(reportFor(4));
  });
});

test("Svelte's older, reactive statements may use the constructs", () => {
  const project = componentProject(svelte);
  project.write(
    svelte.component,
    `<script>
      export let order = { cups: { tea: 1 } };
      $: more = { ...order, cups.tea += 1 };
      $: pair = #[more.cups.tea, #[0]];
    </script>
    {JSON.stringify(pair)}`,
  );
  run(project, ...BUILD);
  expect(rendered(project)).toContain("[2,[0]]");
});

test("vue-loader gets the lowered component too", () => {
  const project = componentProject(vue);
  project.write(
    vue.component,
    project.read(vue.component).replace(/import type .*/, "interface Props { sizes?: unknown }"),
  );
  project.write(
    "webpack.config.js",
    `import demerara from "@demerara/unplugin/webpack";
    import { VueLoaderPlugin } from "vue-loader";
    const presets = [["@babel/preset-typescript", { allExtensions: true }]];
    export default {
      mode: "production",
      entry: "./src/server.js",
      target: "node",
      experiments: { outputModule: true },
      output: { filename: "server.js", module: true },
      externals: [/^vue($|\\/)/],
      optimization: { minimize: false },
      module: { rules: [{ test: /\\.vue$/, loader: "vue-loader" }, { test: /\\.ts$/, loader: "babel-loader", options: { presets } }] },
      plugins: [demerara(), new VueLoaderPlugin()],
    };`,
  );
  run(project, require.resolve("webpack/bin/webpack.js"));
  expect(rendered(project)).toContain(reportFor(3));
});

describe("what the plugin says of a component", () => {
  const TS = '<script setup lang="ts">const o = {}, list = [];</script>\n';
  const inVue = (markup) => ["vue", `${TS}<template>${markup}</template>`];
  const inSvelte = (markup) => ["svelte", TS.replace(" setup", "") + markup];
  const IN_TEMPLATE = "construct-in-template";

  /** `‸` marks the place that is to be named. */
  const CASES = [
    [...inVue('{{ "a" ‸!in o }}'), IN_TEMPLATE],
    [...inVue("<b v-if=\"'a' ‸!in o\" />"), IN_TEMPLATE],
    [...inVue('<b v-for="n in ‸#[1, 2]" />'), IN_TEMPLATE],
    [...inVue('<b @click="f(); g({ ...o, ‸a.b: 1 })" />'), IN_TEMPLATE],
    [...inVue('<Row #default="{ at = ‸#[0] }" />'), IN_TEMPLATE],
    [...inVue('<b :style="o‸.{ color: 1 }" />'), IN_TEMPLATE],
    [...inVue("<b :title=\"list &amp;&amp; 'a' ‸!in o\" />"), IN_TEMPLATE],
    [...inVue('<b v-for="n of ‸Tuple.of(1)" />'), IN_TEMPLATE],
    [...inVue("{{ ‸Tuple.of(1) }}"), IN_TEMPLATE],
    ["vue", `${TS}<template lang="pug">\nb(v-if="'a' ‸!in o")\n</template>`, IN_TEMPLATE],
    ["vue", `${TS}<style>b { order: v-bind("'a' ‸!in o") }</style>`, IN_TEMPLATE],
    [...inSvelte('{"a" ‸!in o}'), IN_TEMPLATE],
    [...inSvelte('{#if list}{:else if "a" ‸!in o}{/if}'), IN_TEMPLATE],
    [...inSvelte("{#each ‸#[1, 2] as n, index (n)}{/each}"), IN_TEMPLATE],
    [...inSvelte("{#if o}{@const pair = ‸#[1, 2]}{/if}"), IN_TEMPLATE],
    [...inSvelte('<b title="it\'s {`${"a" ‸!in o}`}"></b>'), IN_TEMPLATE],
    [...inSvelte("<b {...{ ...o, ‸a.b: 1 }}></b>"), IN_TEMPLATE],
    [...inSvelte("{‸#[1]}"), IN_TEMPLATE],
    [...inSvelte('{#await ‸import("js:string") then all}{/await}'), IN_TEMPLATE],
    [...inVue('{{ "a"‸! in o }}'), "assertion-before-operator"],
    ["vue", '<template />\n<script lang="ts">"a"‸! in {}</script>', "assertion-before-operator"],
    ["vue", "<template />\n<script>\nconst pair = #[1, ‸, 2];</script>", "tuple-hole"],
    ["svelte", "<b></b>\n<script>const pair = #[1, ‸, 2];</script>", "tuple-hole"],
    [...inVue('{{ "a !in b" }} <b :class="{ on: list ? o.a : o.b }" /> <!-- {{ #[1] }} -->'), undefined],
    [...inSvelte("{#each list as { a }, i (a)}{@const b = a ? o.a : o.b}{/each}<!-- {#[1]} -->"), undefined],
    ["svelte", '<script>import { Tuple } from "./mine.js";</script>{Tuple.of(1)}', undefined],
    ["svelte", "<script module>const Tuple = Array;</script><script>Tuple.of(1);</script>", undefined],
    ["svelte", "<svelte:head><script>Record.start();</script></svelte:head>", undefined],
    ["vue", '<script lang="coffee">a = b #[note]</script><docs><script>#[1]</script></docs>', undefined],
  ];

  let said;
  beforeAll(() => {
    const files = CASES.map(([extension, text], index) => [`${index}.${extension}`, text.replace("‸", "")]);
    const project = stackProject({
      ...Object.fromEntries(files),
      "look.js": `import demerara from "@demerara/unplugin/rollup";
        import { rollup } from "rollup";
        const said = [];
        for (const [input, text] of ${JSON.stringify(files)}) {
          let message = "";
          const next = { name: "next", transform: (code) => (code !== text && (message += "changed"), "export default 1;") };
          const onwarn = (warning) => (message += warning.message);
          await rollup({ input, onwarn, plugins: [demerara(), next] }).catch(onwarn);
          said.push(message);
        }
        console.log(JSON.stringify(said));`,
    });
    said = JSON.parse(run(project, "look.js").stdout);
  });

  test.each(CASES.map((row, index) => [...row, index]))("%s: %j gives %s", (_, text, code, index) => {
    if (code === undefined) return expect(said[index]).toBe("");
    const lines = text.slice(0, text.indexOf("‸")).split("\n");
    const [line, column] = [lines.length, lines.at(-1).length];
    expect(said[index]).toContain(`[demerara/${code}]`);
    expect(said[index]).toMatch(new RegExp(`\\(${line}:${column}\\)|:${line}:${column + 1}: `));
  });
});

test.each([
  ["esbuild", ["build.js"], 'import { build } from "esbuild"; await build({ entryPoints: ["Cups.svelte"], plugins });'],
  ["Bun", ["bun", "build.js"], 'await Bun.build({ entrypoints: ["Cups.svelte"], plugins });'],
])("%s lets only one plugin load a component, so the syntax in one is refused", (name, command, build) => {
  const project = stackProject({
    "Cups.svelte": '<script lang="ts">const lacks = "a" !in {};</script>',
    "build.js": `import demerara from "@demerara/unplugin/${name.toLowerCase()}"; const plugins = [demerara()]; ${build}`,
  });
  expect(attempt(project, ...command).output).toMatch(/Cups\.svelte: \[demerara\/component-not-lowered\]/);
});
