import type { Flags } from "./esbuild.js";
import type { Survey } from "./survey.js";

const IMPORT_META = "__demeraraImportMeta";
const IMPORT_META_DECLARATION = `const ${IMPORT_META} = {
  url: require("node:url").pathToFileURL(__filename).href,
  filename: __filename,
  dirname: __dirname,
  main: require.main === module,
  resolve(specifier) {
    if (/^\\.{0,2}\\//.test(specifier) || URL.canParse(specifier)) return new URL(specifier, this.url).href;
    const file = require.resolve(specifier);
    return file === specifier ? "node:" + file : require("node:url").pathToFileURL(file).href;
  },
};`;

/** What an ES module has and CommonJS lacks: strict mode, `import.meta`, and the freedom to declare `__dirname`. */
export function moduleSurroundings({ importMeta, ownCommonJsNames }: Survey): Flags {
  const banner = ['"use strict";', importMeta && IMPORT_META_DECLARATION, ownCommonJsNames && "{"];
  return {
    banner: banner.filter(Boolean).join("\n"),
    footer: ownCommonJsNames && "}",
    "define:import.meta": importMeta && IMPORT_META,
  };
}
