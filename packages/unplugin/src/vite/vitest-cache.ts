import type { Options } from "@demerara/lowering";
import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { NAME } from "../entry.js";
import { DATA_ID } from "../rollup/plugin.js";
import { mayImportData } from "../source/data-imports.js";
import { fingerprint } from "../source/fingerprint.js";

type DefineKey = (keyOf: (module: { id: string; sourceCode: string }) => string | false) => void;

interface Vitest {
  readonly defineCacheKeyGenerator?: DefineKey;
  /** Its name in Vitest 4. */
  readonly experimental_defineCacheKeyGenerator?: DefineKey;
}

/**
 * Vitest's disk cache knows a module by its text alone. What a data import becomes depends on other files, and the
 * plugin learns of a data module only by lowering its importer, so neither is cached.
 */
export function vitestCachePlugin(options: Options): Plugin {
  const key = fingerprint(options);
  return {
    name: `${NAME}:vitest-cache`,
    configureVitest(vitest: Vitest) {
      const define = vitest.defineCacheKeyGenerator ?? vitest.experimental_defineCacheKeyGenerator;
      define?.(({ id, sourceCode }) => !id.startsWith(DATA_ID) && !mayImportData(sourceCode) && key);
    },
  } as Plugin;
}
