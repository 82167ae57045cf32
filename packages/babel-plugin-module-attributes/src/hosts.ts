import type { TransformCaller } from "@babel/core";

export type Output = "inline" | "load" | "standard";

export interface Host {
  /** What `attributeOutput: "auto"` means there. */
  output: Output;
  /** Whether the output goes into a bundle, away from its files. A computed `import()` is then left to the host. */
  bundles?: boolean;
  /** Whether the host itself runs the functions of the option `types`. Elsewhere their values are always inlined. */
  readsCustomTypes?: boolean;
}

/** By the name of Babel's `caller`. */
const HOSTS: Record<string, Host> = {
  // The caches of these two do not know of the data file, so inlined data would go stale.
  "babel-jest": { output: "load" },
  "@babel/register": { output: "load" },
  "babel-loader": { output: "inline", bundles: true },
  "@rollup/plugin-babel": { output: "inline", bundles: true },
  "@demerara/unplugin": { output: "standard", bundles: true, readsCustomTypes: true },
};

export function hostOf(caller: TransformCaller | undefined): Host {
  return caller && Object.hasOwn(HOSTS, caller.name) ? HOSTS[caller.name]! : { output: "inline" };
}
