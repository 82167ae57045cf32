// Runs while the program does, on a host whose cache of compiled code outlives an edit to an inlined file.
import type { TransformCaller } from "@babel/core";
import { createRequire } from "node:module";
import { digest } from "@demerara/helpers/data/reading";
import type { Options } from "@demerara/lowering";
import { pluginName } from "@demerara/syntax";
import { type Content, type DataRequest, inlineArguments, readBytes, readContent } from "./content.js";
import { Refusal } from "./refusal.js";

export interface Recheck extends DataRequest {
  isCustom: boolean;
  /** How Babel was called for the importer, which leads to its config. */
  call: { filename: string; cwd: string; caller: TransformCaller };
}

/** The key of the one plugin that the preset gives Babel. */
const PRESET = "@demerara/babel-preset";

interface LoadedPlugin {
  key: string;
  options: Partial<Options>;
}

/** The arguments of an inline helper, for the file as it is now. `compiled` is missing if reading it failed then. */
export function currentArguments(request: Recheck, compiled?: Content): string[] {
  const isCurrent = compiled?.stamp === digest(readBytes(request));
  const content = isCurrent ? compiled : readContent(request, typesFor(request), request.call.cwd);
  return inlineArguments(content, request.name);
}

function typesFor({ isCustom, call, name, type }: Recheck): Options["types"] {
  if (!isCustom) return {};
  const babel = createRequire(__filename)("@babel/core") as { loadOptionsSync(options: object): unknown };
  const loaded = babel.loadOptionsSync({ ...call, rootMode: "upward-optional" }) as { plugins: LoadedPlugin[] } | null;
  const plugins = [pluginName("moduleAttributes"), PRESET].map((name) =>
    loaded?.plugins.find(({ key }) => key === name),
  );
  const { types = {} } = plugins.find(Boolean)?.options ?? {};
  if (!Object.hasOwn(types, type)) throw new Refusal("stale-data-file", { file: name, type });
  return types;
}
