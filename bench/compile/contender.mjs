import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const babel = require("@babel/core");

/** Compiles the files that the JSON file `list` holds, as `{ filename, source, parserPlugins }`. */
export default function ({ list, presets, comparesOutput }) {
  const files = JSON.parse(fs.readFileSync(list, "utf8"));
  const settings = { cwd: import.meta.dirname, presets, babelrc: false, configFile: false, inputSourceMap: false };
  const compileAll = () =>
    files.map(({ filename, source, parserPlugins = [] }) => {
      const parserOpts = { plugins: parserPlugins };
      return babel.transformSync(source, { ...settings, filename, parserOpts, compact: false }).code;
    });

  return {
    check() {
      const outputs = compileAll();
      if (comparesOutput) return createHash("sha256").update(outputs.join()).digest("hex");
      // Text that is written differently cannot be compared, but it must be standard code.
      return outputs.map((code) => babel.parseSync(code, { babelrc: false, configFile: false }).type);
    },
    run(count) {
      for (let done = 0; done < count; done++) compileAll();
    },
  };
}
