const REGISTER = 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);';
const MOCKS = ["--experimental-test-module-mocks", "--no-warnings"];

module.exports = {
  "a load hook sees and changes the project's files": {
    "main.mjs": `${REGISTER}
      console.log((await import("./a.mjs")).default, (await import("./a.json", { with: { type: "json" } })).default);`,
    "hooks.mjs": `
      export async function load(url, context, next) {
        const loaded = await next(url, context);
        return /\\/a\\.\\w+$/.test(url) ? { ...loaded, source: String(loaded.source).replace("before", "after") } : loaded;
      }`,
    "a.mjs": 'export default "before";',
    "a.json": '"before"',
  },
  "a resolve hook sees the specifier as it was written": {
    "main.mjs": `${REGISTER} await import("./a.mjs"); await import("virtual");`,
    "hooks.mjs": `
      const VIRTUAL = new URL("virtual.mjs", import.meta.url).href;
      export const resolve = (specifier, context, next) =>
        specifier === "virtual" ? { url: VIRTUAL, shortCircuit: true } : next(specifier.replace(/^\\.\\/a/, "./b"), context);
      export const load = (url, context, next) =>
        url === VIRTUAL ? { format: "module", source: "console.log('virtual')", shortCircuit: true } : next(url, context);`,
    "a.mjs": 'console.log("a");',
    "b.mjs": 'console.log("b");',
  },
  "a hook with a language and a type of its own": {
    "main.mjs": `${REGISTER}
      console.log(await import("./a.js"), await import("./a.list", { with: { type: "list" } }));`,
    "hooks.mjs": `
      import fs from "node:fs";
      export function load(url, context, next) {
        if (!/\\/a\\.(js|list)$/.test(url)) return next(url, context);
        const words = fs.readFileSync(new URL(url), "utf8").split(" ", 2);
        return { format: "module", source: "export default " + JSON.stringify(words), shortCircuit: true };
      }`,
    "a.js": "no JavaScript ",
    "a.list": "a b",
  },
  "synchronous hooks see both kinds": {
    "main.cjs": `
      require("node:module").registerHooks?.({
        load(url, context, next) {
          const loaded = next(url, context);
          return /\\/a\\.\\w+$/.test(url) ? { ...loaded, source: String(loaded.source).replace("before", "after") } : loaded;
        },
      });
      require("./a.cjs");
      import("./a.mjs");`,
    "a.cjs": 'console.log("before");',
    "a.mjs": 'console.log("before");',
  },
  "require.extensions": {
    "main.cjs": `
      const load = require.extensions[".js"];
      require.extensions[".js"] = (module, file) => {
        const compile = module._compile;
        module._compile = (code, ...rest) => compile.call(module, code.replace("before", "after"), ...rest);
        load(module, file);
      };
      require.extensions[".txt"] = (module) => (module.exports = "text");
      console.log(require("./a.js"), require("./b"));`,
    "a.js": 'module.exports = "before";',
    "b.txt": "",
  },
  "mock.module": {
    flags: MOCKS,
    "main.mjs": `
      import { mock } from "node:test";
      const mocks = ["./a.mjs", "./b.cjs"].map((name) => mock.module(name, { namedExports: { value: "mock" } }));
      console.log((await import("./user.mjs")).default);
      for (const one of mocks) one.restore();
      console.log((await import("./a.mjs")).value);`,
    "user.mjs": 'import { value } from "./a.mjs"; import b from "./b.cjs"; export default [value, b.value];',
    "a.mjs": 'export const value = "real";',
    "b.cjs": 'exports.value = "real";',
  },
  "a stub of fs": {
    "main.mjs": `
      import fs from "node:fs";
      for (const name of ["readFileSync", "statSync", "existsSync"]) fs[name] = () => "stub";
      await import("./lib/a.js");`,
    "lib/package.json": '{ "type": "module" }',
    "lib/a.js": "console.log(typeof require);",
  },
};
