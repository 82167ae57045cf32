import fs from "node:fs";
import { parse } from "@babel/parser";
import demerara from "@demerara/unplugin/esbuild";
import { build } from "esbuild";

/** Builds or parses the files that the JSON file `list` holds, as `{ file, parserPlugins }`. */
export default function ({ work, list, hasPlugin, sourcemap }) {
  const files = JSON.parse(fs.readFileSync(list, "utf8"));
  const sources = files.map(({ file }) => fs.readFileSync(file, "utf8"));
  const settings = { entryPoints: files.map(({ file }) => file), outdir: "out", write: false, logLevel: "error" };

  async function buildAll() {
    const { outputFiles } = await build({ ...settings, sourcemap, plugins: hasPlugin ? [demerara()] : [] });
    return outputFiles.filter(({ path }) => !path.endsWith(".map"));
  }

  function parseAll() {
    // No tree is kept, as none is in a build.
    return files.map(
      ({ parserPlugins: plugins }, index) => parse(sources[index], { sourceType: "unambiguous", plugins }).end,
    );
  }

  const once = work === "build" ? buildAll : parseAll;
  return {
    // A build that ends has compiled each path, as esbuild alone cannot parse one.
    check: async () => (await once()).length,
    async run(count) {
      for (let done = 0; done < count; done++) await once();
    },
  };
}
