import type { TransformCaller } from "@babel/core";

export type Output = "inline" | "load" | "standard";

export interface Host {
  /** What `attributeOutput: "auto"` means there. */
  output: Output;
  /** Whether the output goes into a bundle, away from its files. A computed `import()` is then left to the host. */
  bundles?: boolean;
  /** Whether `"auto"` leaves a `.json` file to the host, which follows its edits only if it reads it itself. */
  readsJson?: boolean;
  /** Set where `"auto"` refuses every other file, which would go stale. It is the host's name, for the message. */
  refusesDataAs?: string;
  /** Whether the host itself runs the functions of the option `types`. Elsewhere their values are always inlined. */
  readsCustomTypes?: boolean;
  /** Whether an `import()` with an unknown attribute is left for the host to reject. */
  rejectsUnknown?: boolean;
}

/** By the name of Babel's `caller`. */
const HOSTS: Record<string, Host> = {
  // The caches of these two do not know of the data file, so inlined data would go stale.
  "babel-jest": { output: "load" },
  "@babel/register": { output: "load" },
  // Nor do these, and a bundle cannot load it.
  metro: { output: "inline", bundles: true, readsJson: true, refusesDataAs: "Metro" },
  "next-babel-turbo-loader": { output: "inline", bundles: true, readsJson: true },
  "babel-loader": { output: "inline", bundles: true },
  "@rollup/plugin-babel": { output: "inline", bundles: true },
  "@demerara/unplugin": { output: "standard", bundles: true, readsCustomTypes: true },
  "demerara-loader": { output: "standard", rejectsUnknown: true },
};

export function hostOf(caller: TransformCaller | undefined): Host {
  return caller && Object.hasOwn(HOSTS, caller.name) ? HOSTS[caller.name]! : { output: "inline" };
}

/** Bun's own types: `file` for an asset's path, `macro` for a function that runs in the bundler, and its loaders. */
const BUN_TYPES = ["file", "html", "json5", "jsonc", "macro", "md", "napi", "sqlite", "toml", "wasm", "yaml"];

/** Whether an attribute speaks to the host. Next.js writes Turbopack's into modules of its own, for any Babel config. */
export function isHostAttribute(key: string, value: string, caller: TransformCaller | undefined): boolean {
  if (/^turbopack[-A-Z]/.test(key)) return true;
  const { bundler } = (caller ?? {}) as { bundler?: unknown };
  if (bundler === "bun") return key === "embed" || (key === "type" && BUN_TYPES.includes(value));
  return caller?.name === "parcel" && (key === "env" || (key === "type" && value === "macro"));
}
