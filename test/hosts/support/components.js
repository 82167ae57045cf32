const { fixtureProject } = require("./fixtures.js");
const { stackProject } = require("./stack.js");

/** For each framework: its plugin for Vite, a module that prints the component's HTML, and one that mounts it. */
const vue = {
  name: "Vue",
  component: "src/Cups.vue",
  plugin: 'import framework from "@vitejs/plugin-vue";',
  server: `import { createSSRApp } from "vue";
    import { renderToString } from "vue/server-renderer";
    import Cups from "./Cups.vue";
    console.log(await renderToString(createSSRApp(Cups)));`,
  client: 'import { createApp } from "vue"; import Cups from "./Cups.vue"; createApp(Cups).mount("main");',
};

const svelte = {
  name: "Svelte",
  component: "src/Cups.svelte",
  plugin: 'import { svelte as framework } from "@sveltejs/vite-plugin-svelte";',
  server: 'import { render } from "svelte/server"; import Cups from "./Cups.svelte"; console.log(render(Cups).body);',
  client: `import { mount } from "svelte";
    import Cups from "./Cups.svelte";
    mount(Cups, { target: document.querySelector("main") });`,
};

/** The framework's plugin is listed first, as the order must not matter. */
function componentProject({ plugin, server, client }) {
  const files = {
    "vite.config.js": `import demerara from "@demerara/unplugin/vite"; ${plugin}
      export default { plugins: [framework(), demerara()], cacheDir: ".vite" };`,
    "index.html": '<!doctype html><main></main><script type="module" src="/src/client.js"></script>',
    "src/server.js": server,
    "src/client.js": client,
  };
  return fixtureProject("components", files, stackProject);
}

/** What the component reports, when tea has this price. */
const reportFor = (price) => `[true,true,"baatsize"] true mine ${price} #[1] #{ text } a !in b`;

module.exports = { frameworks: [vue, svelte], vue, svelte, componentProject, reportFor };
